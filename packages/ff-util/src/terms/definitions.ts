// Every term, and every kind of section that holds its parameters, as data. One search serves them all.
import type { Symmetry } from "./symmetry.js";

export interface TermDefinition {
  readonly symmetry: Symmetry;
  /** The patterns to try in turn. `*` is a wildcard, and `.` stands for the type at that place. */
  readonly patterns: readonly string[];
  /** The column of `equivalence` that stands in for every type. */
  readonly equivalent?: number;
  /** The column of `auto_equivalence` for each place. */
  readonly automatic?: readonly number[];
  /** Patterns for automatic parameters, if they differ. A digit is a numbered wildcard. */
  readonly automaticPatterns?: readonly string[];
}

const [NONBOND, BOND, ANGLE, TORSION, OUT_OF_PLANE] = [0, 1, 2, 3, 4];
export const EQUIVALENCE_COLUMNS = 5;
const AUTO = {
  nonbond: 0,
  increment: 1,
  bond: 2,
  angleEnd: 3,
  apex: 4,
  torsionEnd: 5,
  torsionCentre: 6,
  outEnd: 7,
  outCentre: 8,
};
export const AUTOMATIC_COLUMNS = 9;

const ANGLE_WILDCARDS = ["..*", "*..", "*.*"];
const NUMBERED = [..."123456789"].flatMap((n) => [`..${n}`, `${n}..`]);
const atom = { symmetry: "none", patterns: ["."], equivalent: NONBOND } as const;
const angle = { symmetry: "angle", patterns: ["...", ...ANGLE_WILDCARDS], equivalent: ANGLE } as const;
const torsion = {
  symmetry: "torsion",
  patterns: ["....", "...*", "*...", "*..*"],
  equivalent: TORSION,
} as const;

export const TERMS = {
  charge: atom,
  shell: atom,
  "dreiding atom": atom,
  "bond increment": { symmetry: "bond", patterns: [".."], automatic: [AUTO.increment, AUTO.increment] },
  nonbond: { ...atom, automatic: [AUTO.nonbond] },
  pair: {
    symmetry: "bond",
    patterns: ["..", ".*", "*."],
    equivalent: NONBOND,
    automatic: [AUTO.nonbond, AUTO.nonbond],
  },
  bond: { symmetry: "bond", patterns: [".."], equivalent: BOND, automatic: [AUTO.bond, AUTO.bond] },
  angle: {
    ...angle,
    automatic: [AUTO.angleEnd, AUTO.apex, AUTO.angleEnd],
    automaticPatterns: ["...", ...NUMBERED, ...ANGLE_WILDCARDS],
  },
  torsion: {
    ...torsion,
    automatic: [AUTO.torsionEnd, AUTO.torsionCentre, AUTO.torsionCentre, AUTO.torsionEnd],
  },
  "out-of-plane": {
    symmetry: "centre-second",
    patterns: ["....", "*...", "..*.", "...*", "*.*.", "*..*", "..**", "*.**"],
    equivalent: OUT_OF_PLANE,
    automatic: [AUTO.outEnd, AUTO.outCentre, AUTO.outEnd, AUTO.outEnd],
  },
  "bond-bond": angle,
  "bond-angle": angle,
  "angle-angle": { ...torsion, symmetry: "angle-angle", equivalent: ANGLE },
  "middle bond-torsion": torsion,
  "end bond-torsion": torsion,
  "angle-torsion": torsion,
  "angle-angle-torsion": torsion,
  "1-3 bond-bond": torsion,
} as const satisfies Record<string, TermDefinition>;

export type Term = keyof typeof TERMS;

/** What is tried when no level has a row. */
export const LAST_RESORTS: Partial<Record<Term, readonly string[]>> = { nonbond: ["*"], pair: ["*", "*"] };

export interface KindDefinition {
  readonly term: Term;
  /** The values of a row in order, each with the units that it is kept in. Empty units are a plain number. */
  readonly columns: Readonly<Record<string, string>>;
  /** Whether the two halves of the values belong to the two ends. One half may then be given for both. */
  readonly halves?: boolean;
  /** Whether the third type of a row is its centre. */
  readonly centreThird?: boolean;
}

const E = "kcal/mol";
const numbered = (names: string, units: string): Record<string, string> =>
  Object.fromEntries(names.split(" ").map((name) => [name, units]));
const ENDS = "V1_L V2_L V3_L V1_R V2_R V3_R";

export const KINDS: ReadonlyMap<string, KindDefinition> = new Map(
  Object.entries<KindDefinition>({
    charges: { term: "charge", columns: { Q: "e" } },
    "shell-model": { term: "shell", columns: { Q: "e", Y: "e", k: `${E}/Å^2` } },
    dreiding_atomic_parameters: { term: "dreiding atom", columns: { Radius: "Å", Theta0: "degree" } },
    bond_increments: { term: "bond increment", columns: numbered("deltaij deltaji", "e"), halves: true },
    "nonbond(12-6)": { term: "nonbond", columns: { sigma: "Å", eps: E } },
    "nonbond(9-6)": { term: "nonbond", columns: { rmin: "Å", eps: E } },
    buckingham: { term: "pair", columns: { A: E, rho: "Å", C: `${E}*Å^6` } },
    quadratic_bond: { term: "bond", columns: { R0: "Å", K2: `${E}/Å^2` } },
    quartic_bond: { term: "bond", columns: { R0: "Å", K2: `${E}/Å^2`, K3: `${E}/Å^3`, K4: `${E}/Å^4` } },
    quadratic_angle: { term: "angle", columns: { Theta0: "degree", K2: `${E}/rad^2` } },
    quartic_angle: {
      term: "angle",
      columns: { Theta0: "degree", K2: `${E}/rad^2`, K3: `${E}/rad^3`, K4: `${E}/rad^4` },
    },
    simple_fourier_angle: { term: "angle", columns: { K: E, n: "" } },
    tabulated_angle: { term: "angle", columns: { K: E, n: "", Rb: "Å", A: `${E}*Å^12`, "zero-shift": "" } },
    torsion_opls: { term: "torsion", columns: numbered("V1 V2 V3 V4", E) },
    torsion_1: { term: "torsion", columns: { KPhi: E, n: "", Phi0: "degree" } },
    torsion_3: {
      term: "torsion",
      columns: { V1: E, Phi0_1: "degree", V2: E, Phi0_2: "degree", V3: E, Phi0_3: "degree" },
    },
    improper_opls: { term: "out-of-plane", columns: { V2: E }, centreThird: true },
    wilson_out_of_plane: { term: "out-of-plane", columns: { K: `${E}/rad^2`, Chi0: "degree" } },
    dreiding_out_of_plane: { term: "out-of-plane", columns: { K2: `${E}/rad^2`, Psi0: "degree" } },
    "bond-bond": { term: "bond-bond", columns: { K: `${E}/Å^2` } },
    "bond-angle": { term: "bond-angle", columns: numbered("K12 K23", `${E}/Å/rad`), halves: true },
    "angle-angle": { term: "angle-angle", columns: { K: `${E}/rad^2` } },
    "middle_bond-torsion_3": { term: "middle bond-torsion", columns: numbered("F1 F2 F3", `${E}/Å`) },
    "end_bond-torsion_3": { term: "end bond-torsion", columns: numbered(ENDS, `${E}/Å`), halves: true },
    "angle-torsion_3": { term: "angle-torsion", columns: numbered(ENDS, `${E}/rad`), halves: true },
    "angle-angle-torsion_1": { term: "angle-angle-torsion", columns: { K: `${E}/rad^2` } },
    "bond-bond_1_3": { term: "1-3 bond-bond", columns: { K: `${E}/Å^2` } },
  }),
);

/** How many atom types a term takes. */
export function sizeOf(term: Term): number {
  return TERMS[term].patterns[0].length;
}
