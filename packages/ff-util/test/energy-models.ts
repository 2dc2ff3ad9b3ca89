// Energy expressions with invented parameters, built directly so that one molecule can hold every form.
import type {
  AngleForm,
  BondForm,
  EnergyExpression,
  OutOfPlaneForm,
  PairForm,
  Terms,
  TorsionForm,
} from "../src/index.js";

export const PF6 = {
  equation: "K/8*(1-cos(n*Theta)) + A/(2*Rb*sin(Theta/2))**12",
  values: { K: 280, n: 4, Rb: 1.6, A: 2400, "zero-shift": 0.001 },
};

export const BONDS: BondForm[] = [
  { form: "quadratic", R0: 1.4, K2: 310 },
  { form: "quartic", R0: 1.45, K: [290, -480, 650] },
];

export const ANGLES: AngleForm[] = [
  { form: "quadratic", Theta0: 111, K2: 55 },
  { form: "quartic", Theta0: 108, K: [41, -9, -7], bondBond: 4, bondAngle: [19, 11], R0: [1.5, 1.3] },
  { form: "fourier", K: 12, n: 3 },
  { form: "cosine squared", K: 60, Theta0: 104 },
  { form: "cosine", K: 9 },
  { form: "tabulated", ...PF6 },
];

export const TORSIONS: TorsionForm[] = [
  { form: "opls", V: [1.3, -0.4, 0.7, 0.2] },
  { form: "periodic", K: 0.8, n: 3, Phi0: 0 },
  { form: "periodic", K: 1.9, n: 2, Phi0: -180 },
  { form: "periodic", K: 1.1, n: 1, Phi0: -35 },
  {
    form: "class2",
    V: [0.5, 0.3, -0.2],
    Phi0: [20, 180, -50],
    middleBond: [-3, 1.2, 0.4],
    endBond: [
      [0.3, -0.6, 0.2],
      [-0.9, 0.1, 0.7],
    ],
    angle: [
      [0.8, 0.5, -0.3],
      [-0.2, 0.9, 0.6],
    ],
    angleAngle: -11,
    bondBond: 2.5,
    R0: [1.3, 1.55, 1.42],
    Theta0: [107, 114],
  },
];

export const OUT_OF_PLANES: OutOfPlaneForm[] = [
  { form: "opls", V2: 2.2 },
  { form: "class2", K: 14, Chi0: 8, M: [1.5, -2.5, 4], Theta0: [106, 112, 119] },
  { form: "umbrella", K: 13, Psi0: 0 },
  { form: "umbrella", K: 13, Psi0: 54.7 },
];

export const PAIRS: PairForm[] = [
  { form: "12-6", sigma: 2.6, eps: 0.08 },
  { form: "9-6", rmin: 3.1, eps: 0.06 },
  { form: "buckingham", A: 9000, rho: 0.27, C: 120 },
];

/** The terms take the forms in turn. */
export function terms<Form>(atoms: readonly (readonly number[])[], forms: readonly Form[]): Terms<Form> {
  const used = forms.length > 0 ? atoms : [];
  return {
    atoms: Uint32Array.from(used.flat()),
    type: Uint32Array.from(used, (_, term) => term % forms.length),
    types: forms.map((form) => ({ ...form, types: ["x"], sources: [] })),
  };
}

/** Uncharged atoms of one type with no energy, but for what is given. */
export function bare(
  coordinates: readonly number[],
  parts: Partial<EnergyExpression> = {},
): EnergyExpression {
  const count = coordinates.length / 3;
  return {
    forcefield: "invented",
    atomCount: count,
    shells: new Uint32Array(),
    coordinates: Float64Array.from(coordinates),
    charges: new Float64Array(count),
    particleType: new Uint32Array(count),
    particleTypes: [{ name: "x", mass: 12, atomicNumber: 6, role: "atom" }],
    molecules: new Uint32Array(count),
    bonds: terms([], []),
    angles: terms([], []),
    torsions: terms([], []),
    outOfPlanes: terms([], []),
    pairs: [{ form: "12-6", sigma: 1, eps: 0 }],
    scale14: 0.5,
    sources: [],
    warnings: [],
    ...parts,
  };
}

/** Rows of whole numbers, written as `01 12`. */
export const tuples = (text: string): number[][] => text.split(" ").map((word) => [...word].map(Number));

export interface Forms {
  readonly bonds?: readonly BondForm[];
  readonly angles?: readonly AngleForm[];
  readonly torsions?: readonly TorsionForm[];
  readonly outOfPlanes?: readonly OutOfPlaneForm[];
  readonly pairs?: readonly PairForm[];
}

/** A branched chain of seven charged atoms of two types, with no symmetry. */
export function branched({ bonds = BONDS, pairs = PAIRS, ...forms }: Forms): EnergyExpression {
  const outOfPlanes = forms.outOfPlanes ?? [];
  const centres = outOfPlanes.flatMap(({ form }) => tuples(form === "class2" ? "0123" : "1023"));
  return bare(
    [-1.3, 0.6, 0.2, 0, 0, 0, 0.1, -1.3, 0.7, 1.2, 0.9, 0.1, 2.3, 0.6, -0.8, 3.6, 1.2, -0.3, 4.6, 0.3, 0.3],
    {
      charges: Float64Array.of(0.21, -0.33, 0.12, 0.4, -0.5, 0.25, -0.15),
      particleType: Uint32Array.of(0, 1, 0, 1, 0, 1, 1),
      particleTypes: ["x", "y"].map((name) => ({ name, mass: 12, atomicNumber: 6, role: "atom" })),
      bonds: terms(tuples("01 12 13 34 45 56"), bonds),
      angles: terms(tuples("012 013 213 134 345 456"), forms.angles ?? []),
      torsions: terms(tuples("0134 2134 1345 3456 6543"), forms.torsions ?? []),
      outOfPlanes: terms(centres, outOfPlanes),
      pairs: [0, 1, 1, 2].map((place) => pairs[place % pairs.length] as PairForm),
    },
  );
}

/** An O-H and an N-H group, each a donor to the other's heavy atom, which are this far apart. */
export function hydrogenBonded(distance: number): EnergyExpression {
  return bare([0, 0, 0, 0.9, 0.3, 0.1, distance, 0, 0, distance - 0.6, -0.3, 0.7], {
    particleType: Uint32Array.of(0, 1, 2, 1),
    particleTypes: ["O", "H", "N"].map((name) => ({ name, mass: 12, atomicNumber: 6, role: "atom" })),
    bonds: terms(tuples("01 23"), [{ form: "quadratic", R0: 1, K2: 350 }]),
    pairs: Array.from({ length: 9 }, () => ({ form: "12-6", sigma: 1.2, eps: 0.05 })),
    hydrogenBonds: {
      donors: [0, 2],
      hydrogens: [1],
      acceptors: [0, 2],
      eps: 9,
      r0: 2.75,
      n: 4,
      switching: [6, 6.5],
    },
  });
}

/** A neutral chain of five atoms. All but the middle one have shells, this far from their cores. */
export function chainWithShells(shift: number): EnergyExpression {
  const atoms = [0, 0, 0, 1.3, 0.7, 0, 2.6, 0, 0.2, 3.9, 0.6, -0.3, 5, -0.2, 0.4];
  const shells = [0, 1, 3, 4];
  const moved = shells.flatMap((core) =>
    [0, 1, 2].map((axis) => atoms[3 * core + axis]! + shift * Math.cos(core + axis)),
  );
  const bonds = terms<BondForm>(tuples("01 12 23 34 05 16 37 48"), [
    BONDS[0]!,
    { form: "quadratic", R0: 0, K2: 500 },
  ]);
  return bare([...atoms, ...moved], {
    atomCount: 5,
    shells: Uint32Array.from(shells),
    charges: Float64Array.of(2.3, 1.8, 0.1, 1.6, 2.2, -2, -2, -2, -2),
    bonds: { ...bonds, type: Uint32Array.of(0, 0, 0, 0, 1, 1, 1, 1) },
    pairs: [PAIRS[2]!],
  });
}

/** Each form by itself, then all together. */
export const MODELS: [string, EnergyExpression][] = [
  ...BONDS.map((form): [string, Forms] => [`${form.form} bond`, { bonds: [form] }]),
  ...ANGLES.map((form): [string, Forms] => [`${form.form} angle`, { angles: [form] }]),
  ...TORSIONS.map((form, n): [string, Forms] => [`${form.form} torsion ${n}`, { torsions: [form] }]),
  ...OUT_OF_PLANES.map((form, n): [string, Forms] => [
    `${form.form} out-of-plane ${n}`,
    { outOfPlanes: [form] },
  ]),
  ...PAIRS.map((form): [string, Forms] => [`${form.form} pairs`, { pairs: [form] }]),
  ["all forms", { angles: ANGLES, torsions: TORSIONS, outOfPlanes: OUT_OF_PLANES }] as [string, Forms],
].map(([name, forms]) => [name, branched(forms)]);
MODELS.push(["hydrogen bonds", hydrogenBonded(2.9)], ["bonded shells", chainWithShells(0.1)]);
