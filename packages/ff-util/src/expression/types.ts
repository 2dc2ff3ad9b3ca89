// The energy expression: plain data, in kcal/mol, Å, e and g/mol. Reference angles and phases are in degrees, and
// force constants per radian. Every term's parameters are already turned to the order in which its atoms are listed.
import type { CellParameters } from "@seamm-ts/molsystem";

/** The row of a forcefield file that a parameter came from. */
export interface RowSource {
  /** The section's label. */
  readonly label: string;
  /** The row's own types, in canonical order, with any wildcards. */
  readonly types: readonly string[];
  readonly version: string;
  /** The number of a `#reference` in the same file. */
  readonly reference: string;
  readonly file: string;
  readonly line: number;
}

/** How a parameter was found. */
export interface Source {
  /** The kind of section, such as `quartic_bond` or `bond-angle`. For `zero` and `rule`, the term. */
  readonly kind: string;
  /** The types that were asked for. */
  readonly types: readonly string[];
  /** `zero`: there is no row, and the term may be left out. `rule`: built by Dreiding's rules. */
  readonly route: "explicit" | "equivalent" | "automatic" | "rule" | "zero";
  readonly wildcard: boolean;
  /** Absent for `zero` and `rule`. */
  readonly row?: RowSource;
}

/** What every type of term has. */
export interface TermType {
  /** The atom types of the term's atoms. */
  readonly types: readonly string[];
  /** The source of the term itself, then those of its cross terms. */
  readonly sources: readonly Source[];
}

export type Triple = readonly [number, number, number];

export type BondForm =
  /** K2 Δr². The spring of a shell has R0 = 0. */
  | { readonly form: "quadratic"; readonly R0: number; readonly K2: number }
  /** K2 Δr² + K3 Δr³ + K4 Δr⁴ */
  | { readonly form: "quartic"; readonly R0: number; readonly K: Triple };

export type AngleForm =
  /** K2 Δθ² */
  | { readonly form: "quadratic"; readonly Theta0: number; readonly K2: number }
  /** K2 Δθ² + K3 Δθ³ + K4 Δθ⁴ + bondBond Δrij Δrjk + (bondAngle[0] Δrij + bondAngle[1] Δrjk) Δθ */
  | {
      readonly form: "quartic";
      readonly Theta0: number;
      readonly K: Triple;
      readonly bondBond: number;
      readonly bondAngle: readonly [number, number];
      /** The reference lengths of i-j and j-k. */
      readonly R0: readonly [number, number];
    }
  /** K (1 − cos nθ) */
  | { readonly form: "fourier"; readonly K: number; readonly n: number }
  /** K (cos θ − cos θ0)² */
  | { readonly form: "cosine squared"; readonly K: number; readonly Theta0: number }
  /** K (1 + cos θ) */
  | { readonly form: "cosine"; readonly K: number }
  /** A formula in `Theta` (radians) and the values, as `tabulateAngle` takes them. */
  | {
      readonly form: "tabulated";
      readonly equation: string;
      readonly values: Readonly<Record<string, number>>;
    };

export type TorsionForm =
  /** ½ [V1 (1 + cos φ) + V2 (1 − cos 2φ) + V3 (1 + cos 3φ) + V4 (1 − cos 4φ)]. Trans is φ = 180°. */
  | { readonly form: "opls"; readonly V: readonly [number, number, number, number] }
  /** K [1 + cos(nφ − φ0)] */
  | { readonly form: "periodic"; readonly K: number; readonly n: number; readonly Phi0: number }
  /** Σ Vn [1 − cos(nφ − φn)], and the cross terms. Each triple of those holds the Fn of Σ Fn cos nφ. */
  | {
      readonly form: "class2";
      readonly V: Triple;
      readonly Phi0: Triple;
      readonly middleBond: Triple;
      /** Those that multiply Δrij, then Δrkl. */
      readonly endBond: readonly [Triple, Triple];
      /** Those that multiply Δθijk, then Δθjkl. */
      readonly angle: readonly [Triple, Triple];
      /** Multiplies Δθijk Δθjkl cos φ. */
      readonly angleAngle: number;
      /** Multiplies Δrij Δrkl. */
      readonly bondBond: number;
      /** The reference lengths of i-j, j-k and k-l. */
      readonly R0: Triple;
      /** The reference angles of i-j-k and j-k-l. */
      readonly Theta0: readonly [number, number];
    };

export type OutOfPlaneForm =
  /** ½ V2 (1 − cos 2φ), where φ is the torsion of the atoms as they are listed. */
  | { readonly form: "opls"; readonly V2: number }
  /** For atoms a, centre j, b, c: K (χ − χ0)² + M1 Δθajb Δθbjc + M2 Δθajb Δθajc + M3 Δθajc Δθbjc */
  | {
      readonly form: "class2";
      readonly K: number;
      readonly Chi0: number;
      readonly M: Triple;
      /** The reference angles of a-j-b, a-j-c and b-j-c. */
      readonly Theta0: Triple;
    }
  /**
   * For the centre, then a, b and c, with the bond to c at ψ to the plane of the other two: K (1 − cos ψ), or, if
   * ψ0 ≠ 0, ½ K (cos ψ − cos ψ0)² / sin² ψ0. K is already divided among the three bonds.
   */
  | { readonly form: "umbrella"; readonly K: number; readonly Psi0: number };

/** All the terms of one kind. */
export interface Terms<Form> {
  /** The 2, 3 or 4 particles of each term in turn, counting from 0. */
  readonly atoms: Uint32Array;
  /** For each term, its place in `types`. */
  readonly type: Uint32Array;
  readonly types: readonly (Form & TermType)[];
}

/** Atoms of one type and mass. With the shell model, a core or a shell. */
export interface ParticleType {
  readonly name: string;
  readonly mass: number;
  /** That of the atom, also for its core and shell. */
  readonly atomicNumber: number;
  readonly role: "atom" | "core" | "shell";
}

export type PairForm =
  /** 4ε [(σ/r)¹² − (σ/r)⁶] */
  | { readonly form: "12-6"; readonly sigma: number; readonly eps: number }
  /** ε [2 (rmin/r)⁹ − 3 (rmin/r)⁶] */
  | { readonly form: "9-6"; readonly rmin: number; readonly eps: number }
  /** A exp(−r/ρ) − C/r⁶ */
  | { readonly form: "buckingham"; readonly A: number; readonly rho: number; readonly C: number };

/** Dreiding's term for D-H···A: eps [5 (r0/R)¹² − 6 (r0/R)¹⁰] cosⁿ θ. The donor is any atom bonded to such a hydrogen. */
export interface HydrogenBonds {
  /** Places in `particleTypes`. */
  readonly donors: readonly number[];
  readonly hydrogens: readonly number[];
  readonly acceptors: readonly number[];
  readonly eps: number;
  readonly r0: number;
  readonly n: number;
  /** The term is switched off between these distances, and is zero for θ up to 90°. */
  readonly switching: readonly [number, number];
}

/** Everything that the energy of a structure depends on. It survives `structuredClone`. */
export interface EnergyExpression {
  /** The name of the forcefield's `#define`. */
  readonly forcefield: string;
  /** The atoms of the structure, or of its whole cell. Any shells follow them. */
  readonly atomCount: number;
  /** For each shell, the atom that is its core. */
  readonly shells: Uint32Array;
  /** Of every particle. Molecules are in one piece, so may reach outside the cell. */
  readonly coordinates: Float64Array;
  readonly charges: Float64Array;
  /** For each particle, its place in `particleTypes`. */
  readonly particleType: Uint32Array;
  readonly particleTypes: readonly ParticleType[];
  /** For each particle, its molecule, counting from 0. */
  readonly molecules: Uint32Array;
  readonly cell?: CellParameters;
  /** The springs of any shells come last. */
  readonly bonds: Terms<BondForm>;
  /** For each bond, the cell vectors to add to its second atom. Present only for an infinite chain or network. */
  readonly bondOffsets?: Int32Array;
  readonly angles: Terms<AngleForm>;
  readonly torsions: Terms<TorsionForm>;
  readonly outOfPlanes: Terms<OutOfPlaneForm>;
  /** Already mixed: that of particle types i and j is at `i * particleTypes.length + j`. */
  readonly pairs: readonly PairForm[];
  /** What van der Waals and Coulomb terms three bonds apart are multiplied by. Closer pairs are left out. */
  readonly scale14: number;
  readonly hydrogenBonds?: HydrogenBonds;
  /** The sources of the nonbond, shell and charge parameters. Those of bonded terms are with their types. */
  readonly sources: readonly Source[];
  /** Such as a correction of the net charge. */
  readonly warnings: readonly string[];
}
