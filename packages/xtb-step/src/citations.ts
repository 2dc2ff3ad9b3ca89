import type { Citation } from "@seamm-ts/seamm-core";
import type { Model } from "./parameters.js";

function article(key: string, authors: string, title: string, source: string, doi: string): Citation {
  const [journal, year, volume, pages] = source.split(", ");
  return { key, authors: authors.split("; "), title, journal, year: Number(year), volume, pages, doi };
}

const PROGRAM = article(
  "Bannwarth2021",
  "Bannwarth, C.; Caldeweyher, E.; Ehlert, S.; Hansen, A.; Pracht, P.; Seibert, J.; Spicher, S.; Grimme, S.",
  "Extended tight-binding quantum chemistry methods",
  "WIREs Comput. Mol. Sci., 2021, 11, e1493",
  "10.1002/wcms.1493",
);

const D4 = article(
  "Caldeweyher2019",
  "Caldeweyher, E.; Ehlert, S.; Hansen, A.; Neugebauer, H.; Spicher, S.; Bannwarth, C.; Grimme, S.",
  "A generally applicable atomic-charge dependent London dispersion correction",
  "J. Chem. Phys., 2019, 150, 154122",
  "10.1063/1.5090222",
);

const METHODS: Record<Model["method"], readonly Citation[]> = {
  "GFN2-xTB": [
    article(
      "Bannwarth2019",
      "Bannwarth, C.; Ehlert, S.; Grimme, S.",
      "GFN2-xTB: An Accurate and Broadly Parametrized Self-Consistent Tight-Binding Quantum Chemical Method with Multipole Electrostatics and Density-Dependent Dispersion Contributions",
      "J. Chem. Theory Comput., 2019, 15, 1652-1671",
      "10.1021/acs.jctc.8b01176",
    ),
    D4,
  ],
  "GFN1-xTB": [
    article(
      "Grimme2017",
      "Grimme, S.; Bannwarth, C.; Shushkov, P.",
      "A Robust and Accurate Tight-Binding Quantum Chemical Method for Structures, Vibrational Frequencies, and Noncovalent Interactions of Large Molecular Systems Parametrized for All spd-Block Elements (Z = 1-86)",
      "J. Chem. Theory Comput., 2017, 13, 1989-2009",
      "10.1021/acs.jctc.7b00118",
    ),
  ],
  "GFN0-xTB": [
    article(
      "Pracht2019",
      "Pracht, P.; Caldeweyher, E.; Ehlert, S.; Grimme, S.",
      "A Robust Non-Self-Consistent Tight-Binding Quantum Chemistry Method for large Molecules",
      "ChemRxiv, 2019",
      "10.26434/chemrxiv.8326202.v1",
    ),
    D4,
  ],
  "GFN-FF": [
    article(
      "Spicher2020",
      "Spicher, S.; Grimme, S.",
      "Robust Atomistic Modeling of Materials, Organometallic, and Biochemical Systems",
      "Angew. Chem. Int. Ed., 2020, 59, 15665-15673",
      "10.1002/anie.202004239",
    ),
  ],
};

const ALPB_AND_GBSA = article(
  "Ehlert2021",
  "Ehlert, S.; Stahn, M.; Spicher, S.; Grimme, S.",
  "Robust and Efficient Implicit Solvation Model for Fast Semiempirical Methods",
  "J. Chem. Theory Comput., 2021, 17, 4250-4261",
  "10.1021/acs.jctc.1c00471",
);

const CPCM_X = article(
  "Stahn2023",
  "Stahn, M.; Ehlert, S.; Grimme, S.",
  "Extended Conductor-like Polarizable Continuum Solvation Model (CPCM-X) for Semiempirical Methods",
  "J. Phys. Chem. A, 2023, 127, 7036-7043",
  "10.1021/acs.jpca.3c04382",
);

/** The treatment of low frequencies in xtb's entropy. */
export const QUASI_RRHO = article(
  "Grimme2012",
  "Grimme, S.",
  "Supramolecular Binding Thermodynamics by Dispersion-Corrected Density Functional Theory",
  "Chem. Eur. J., 2012, 18, 9955-9964",
  "10.1002/chem.201200497",
);

export function citationsOf({ method, solvation }: Model): Citation[] {
  const solvent = solvation === "none" ? [] : [solvation === "CPCM-X" ? CPCM_X : ALPB_AND_GBSA];
  return [PROGRAM, ...METHODS[method], ...solvent];
}
