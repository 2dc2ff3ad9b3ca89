import { ForcefieldError } from "../error.js";

const KSPACE = ["automatic", "none", "ewald", "pppm", "pppm/cg", "pppm/stagger", "msm", "msm/cg"] as const;

/** How the Coulomb sum beyond the cutoff is done. With `none` it is left out. */
export type KspaceMethod = (typeof KSPACE)[number];

/** The options of `lammpsInput`. */
export interface LammpsOptions {
  /** Of van der Waals and real-space Coulomb terms, in Å. Default 10. */
  readonly cutoff?: number;
  /** Shift van der Waals terms to zero at the cutoff. Default false. */
  readonly shift?: boolean;
  /** Add the van der Waals tail, if there is a cell and no shift. Default true. */
  readonly tail?: boolean;
  /** Default `automatic`. */
  readonly kspace?: KspaceMethod;
  /** The relative accuracy of k-space forces. Default 1e-5. */
  readonly accuracy?: number;
  /** A charge up to this size counts as none. Default 1e-5. */
  readonly smallq?: number;
  /** `automatic` takes Ewald for a cell with fewer particles than this, else PPPM. Default 1000. */
  readonly ewaldAtomCutoff?: number;
  /** `automatic` takes MSM for a structure with no cell and more particles than this. Default 5000. */
  readonly msmAtomCutoff?: number;
  /** `automatic` takes a `/cg` method if less than this fraction of the particles is charged. Default 0.1. */
  readonly chargedFractionCutoff?: number;
  /** Compute real-space Coulomb terms directly, not from LAMMPS's quicker table. Default false. */
  readonly exact?: boolean;
  /** Give even a rectangular cell tilt factors, so that it can shear. Default false. */
  readonly triclinic?: boolean;
  /** In Å/fs: of every particle, or of the atoms alone, with each shell moving as its core. */
  readonly velocities?: ArrayLike<number>;
  /** For the comment that opens the data file. */
  readonly title?: string;
}

export type Settings = Required<Omit<LammpsOptions, "velocities" | "title">>;

/** The options, checked and with their defaults. */
export function settingsOf(options: LammpsOptions): Settings {
  type Numeric = { [Name in keyof Settings]: Settings[Name] extends number ? Name : never }[keyof Settings];
  function number(name: Numeric, usual: number, rule: string, holds: (value: number) => boolean): number {
    const value = options[name] ?? usual;
    if (Number.isFinite(value) && holds(value)) return value;
    throw new ForcefieldError(`The LAMMPS option ${name} must be a number ${rule}, but is ${value}.`);
  }
  const atLeastZero = (name: Numeric, usual: number): number =>
    number(name, usual, "of 0 or more", (x) => x >= 0);
  const kspace = options.kspace ?? "automatic";
  if (!KSPACE.includes(kspace)) {
    throw new ForcefieldError(`There is no k-space method "${kspace}". Choose one of ${KSPACE.join(", ")}.`);
  }
  return {
    cutoff: number("cutoff", 10, "above 0", (x) => x > 0),
    shift: options.shift ?? false,
    tail: options.tail ?? true,
    kspace,
    accuracy: number("accuracy", 1e-5, "between 0 and 1", (x) => x > 0 && x < 1),
    smallq: atLeastZero("smallq", 1e-5),
    ewaldAtomCutoff: atLeastZero("ewaldAtomCutoff", 1000),
    msmAtomCutoff: atLeastZero("msmAtomCutoff", 5000),
    chargedFractionCutoff: atLeastZero("chargedFractionCutoff", 0.1),
    exact: options.exact ?? false,
    triclinic: options.triclinic ?? false,
  };
}
