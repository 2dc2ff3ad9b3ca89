const CODATA = {
  /** 1/mol */
  avogadro: 6.02214076e23,
  /** J/K */
  boltzmann: 1.380649e-23,
  /** J/mol/K */
  gas: 8.31446261815324,
  /** J s */
  planck: 6.62607015e-34,
  /** J s */
  reducedPlanck: 6.62607015e-34 / (2 * Math.PI),
  /** m/s */
  speedOfLight: 299792458,
  /** C */
  elementaryCharge: 1.602176634e-19,
  /** F/m */
  vacuumPermittivity: 8.8541878128e-12,
  /** kg */
  electronMass: 9.1093837015e-31,
  /** kg */
  dalton: 1.6605390666e-27,
  /** J */
  hartree: 4.3597447222071e-18,
  /** m */
  bohr: 5.29177210903e-11,
};

/** Physical constants in SI units, from CODATA 2018. */
export const constants: Readonly<typeof CODATA> = Object.freeze(CODATA);
