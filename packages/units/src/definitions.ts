import { constants } from "./constants.js";

/**
 * The units taken from mathjs. Its others are left out because they are wrong for Pint's spellings (`cp` is a cup
 * there, `b` a bit), imprecise (`psi`) or only a way for a typing mistake to pass.
 */
export const BUILT_IN: readonly string[] = [
  "m meter in inch inches ft foot feet yd yard mi mile L l liter litre cc g gram lb",
  "s sec second min minute h hr hour day week year Hz hertz rad radian deg degree arcmin arcsec",
  "K kelvin degC celsius degF fahrenheit degR rankine mol mole",
  "N newton dyn dyne lbf J joule erg Wh eV electronvolt W watt Pa atm bar mmHg",
  "A ampere C coulomb V volt F farad ohm S siemens H henry Wb weber T tesla",
].flatMap((names) => names.split(" "));

/** Other spellings of the units above. They take no prefix. */
export const SPELLINGS: ReadonlyMap<string, string> = new Map([
  ["°", "deg"],
  ["°C", "degC"],
  ["℃", "degC"],
  ["degree_Celsius", "degC"],
  ["°F", "degF"],
  ["℉", "degF"],
  ["degree_Fahrenheit", "degF"],
  ["°R", "degR"],
  ["degree_Rankine", "degR"],
  ["degK", "K"],
  ["°K", "K"],
  ["atmosphere", "atm"],
  ["standard_atmosphere", "atm"],
  ["micron", "um"],
  ["d", "day"],
]);

/** Units of temperature that are differences even when alone, and the unit whose size each has. */
export const DIFFERENCES: ReadonlyMap<string, string> = new Map([
  ["delta_degC", "degC"],
  ["delta_degree_Celsius", "degC"],
  ["Δ°C", "degC"],
  ["delta_degF", "degF"],
  ["delta_degree_Fahrenheit", "degF"],
  ["Δ°F", "degF"],
]);

type Definition = readonly [names: string, size: number, siUnits: string, prefixes?: "prefixes"];

/** Units that mathjs lacks. Each is given in coherent SI units, so that no rounding enters its size. */
export const ADDED: readonly Definition[] = [
  ["dimensionless", 1, ""],
  ["% percent", 0.01, ""],
  ["ppm", 1e-6, ""],
  ["metre", 1, "m", "prefixes"],
  ["Å Ang ang angstrom Angstrom ångström Ångström", 1e-10, "m", "prefixes"],
  ["bohr Bohr a0 a_0 bohr_radius", constants.bohr, "m"],
  ["Da dalton Dalton", constants.dalton, "kg", "prefixes"],
  ["amu u atomic_mass_constant unified_atomic_mass_unit", constants.dalton, "kg"],
  ["m_e electron_mass", constants.electronMass, "kg"],
  ["cal calorie cal_th", 4.184, "J", "prefixes"],
  ["electron_volt", constants.elementaryCharge, "J", "prefixes"],
  ["E_h Eh Ha hartree Hartree", constants.hartree, "J", "prefixes"],
  ["Ry rydberg Rydberg", constants.hartree / 2, "J", "prefixes"],
  ["k_B boltzmann_constant", constants.boltzmann, "J / K"],
  // Without this entry, hbar would be read as a hectobar.
  ["hbar ħ", constants.reducedPlanck, "J s"],
  ["e elementary_charge", constants.elementaryCharge, "C"],
  ["D debye Debye", 1e-21 / constants.speedOfLight, "C m"],
  ["pascal", 1, "Pa", "prefixes"],
  ["torr Torr", 101325 / 760, "Pa", "prefixes"],
  ["psi", (0.45359237 * 9.80665) / 0.00064516, "Pa", "prefixes"],
  ["P poise", 0.1, "Pa s", "prefixes"],
  ["St stokes", 1e-4, "m^2 / s", "prefixes"],
  ["M molar", 1000, "mol / m^3", "prefixes"],
  ["Ω", 1, "ohm", "prefixes"],
];
