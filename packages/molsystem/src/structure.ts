/** One value for each atom. `null` (or NaN in a `Float64Array`) is an atom that has none. */
export type Column = Float64Array | readonly (string | number | null)[];

/** Bonds as parallel columns. `i` and `j` are positions of atoms, counting from 0. */
export interface Bonds {
  readonly i: Uint32Array;
  readonly j: Uint32Array;
  /** 1 to 4, then 5 aromatic, 6 delocalized, 7 pi and 8 polymeric. */
  readonly order: Uint8Array;
  /** CIF symmetry codes of `i`, such as `.`, `3` or `1_455`. Absent when all are `.`. */
  readonly symop1?: readonly string[];
  /** The same for `j`. */
  readonly symop2?: readonly string[];
}

/** a, b and c in Å, then α, β and γ in degrees. Vector a lies along x, and b in the xy plane. */
export type CellParameters = readonly [number, number, number, number, number, number];

/** A space group as it is stored. The operators are the authority, and the name may be empty. */
export interface Symmetry {
  readonly group: string;
  /** Such as `-x,y+1/2,-z`: the identity first, centring included. */
  readonly operators: readonly string[];
}

export type PropertyType = "float" | "int" | "str" | "json";

export type PropertyValue =
  null | boolean | number | string | readonly PropertyValue[] | { readonly [key: string]: PropertyValue };

/** What a property's name means. Names follow `quantity#code#model`. */
export interface PropertyDefinition {
  readonly name: string;
  readonly type: PropertyType;
  readonly units?: string;
  readonly description?: string;
}

/** A property with its value, which is in the definition's units. */
export interface Property extends PropertyDefinition {
  readonly value: PropertyValue;
}

/**
 * A molecule or crystal as plain columns: what formats read and write, and what a configuration stores.
 * It is treated as immutable, and survives `structuredClone`. Derive another with `{ ...structure, coordinates }`.
 */
export interface Structure {
  readonly systemName?: string;
  readonly configurationName?: string;
  /**
   * Its place, counting from 1, among several configurations of one system, such as the models of an ensemble.
   * A structure belongs to the system of the one before it when it has the same `systemName` and a higher number.
   */
  readonly configurationNumber?: number;
  /** Marks the conformer that stands for its ensemble, and so is the current configuration of its system. */
  readonly representative?: boolean;
  /** Its record in the file, counting from 1 and counting bad records too. Set when reading with `onError`. */
  readonly record?: number;
  /** With `symmetry`, the atoms are the asymmetric unit. */
  readonly atomicNumbers: Uint8Array;
  /** Cartesian, in Å: x, y and z of each atom in turn. */
  readonly coordinates: Float64Array;
  /** Cartesian, in Å/fs. */
  readonly velocities?: Float64Array;
  /** Cartesian, in kJ/mol/Å. */
  readonly gradients?: Float64Array;
  /**
   * Other columns of the atoms. Those with a fixed meaning are `name`, `formal_charge`, `isotope` (the mass
   * number) and `radical_electrons`; each is left out when no atom has one.
   */
  readonly attributes?: Readonly<Record<string, Column>>;
  readonly bonds: Bonds;
  readonly charge: number;
  /** 2S + 1. */
  readonly multiplicity: number;
  /** Present when the structure is periodic. */
  readonly cell?: CellParameters;
  /** Absent for a molecule, and for a cell in P1. */
  readonly symmetry?: Symmetry;
  /**
   * The space group that a PDB or mmCIF file states, in place of `symmetry`. It is not applied: the atoms are those
   * listed, and do not fill the cell.
   */
  readonly statedGroup?: string;
  readonly properties?: readonly Property[];
}
