// The atoms of one model as PDB and mmCIF files list them, and the attributes that they become.
import type { AtomColumns } from "../../select.js";
import type { Bonds, Column } from "../../structure.js";

export type TextColumn = readonly (string | null)[];

/** The attribute for each field of an atom. Both formats use the same. */
export const SITE = {
  name: "name",
  group: "_atom_site.group_PDB",
  alternate: "_atom_site.label_alt_id",
  residue: "_atom_site.label_comp_id",
  chain: "_atom_site.auth_asym_id",
  number: "_atom_site.auth_seq_id",
  insertion: "_atom_site.pdbx_PDB_ins_code",
  labelChain: "_atom_site.label_asym_id",
  labelNumber: "_atom_site.label_seq_id",
  // Not `occupancy`, which weights the formula and mass: simulation programs write 0 or other data in this field.
  occupancy: "_atom_site.occupancy",
  bFactor: "_atom_site.B_iso_or_equiv",
  segment: "_atom_site.seamm_segment_id",
  charge: "formal_charge",
  isotope: "isotope",
} as const;

export type Field = keyof typeof SITE;
export type NumberField = "number" | "labelNumber" | "occupancy" | "bFactor" | "charge" | "isotope";
export type Fields = { readonly [F in Field]?: F extends NumberField ? Float64Array : TextColumn };

/** Every listed atom, alternate locations included. Atomic number 0 is a site that is no atom. */
export interface Sites extends Fields {
  readonly atomicNumbers: Uint8Array;
  readonly coordinates: Float64Array;
  /** The line of an atom, for messages. */
  readonly line: (atom: number) => number;
}

/** What stands in place of an element for unknown atoms, and for the massless sites of water models. */
export const NO_ELEMENT: ReadonlySet<string> = new Set(["X", "XX", "Q", "M", "MW", "EP", "LP", "DU", "VS"]);

const USUAL: Partial<Record<Field, number>> = { occupancy: 1, bFactor: 0, charge: 0, isotope: 0 };
const IDENTITY = ["name", "alternate", "residue", "chain", "number", "insertion", "segment"] as const;

/** Whether a column holds nothing but blanks and its usual value. */
export function isBlank(column: Column, usual?: number): boolean {
  for (let atom = 0; atom < column.length; atom++) {
    const value = column[atom];
    if (value !== null && value !== usual && !Number.isNaN(value)) return false;
  }
  return true;
}

export function sameColumn(first?: ArrayLike<unknown>, second?: ArrayLike<unknown>): boolean {
  if (first === second) return true;
  if (!first || !second || first.length !== second.length) return false;
  for (let k = 0; k < first.length; k++) if (!Object.is(first[k], second[k])) return false;
  return true;
}

export function sameBonds(first: Bonds, second: Bonds): boolean {
  return (["i", "j", "order", "symop1", "symop2"] as const).every((name) =>
    sameColumn(first[name], second[name]),
  );
}

/** Whether two models list the same atoms in the same order. */
export function sameAtoms(first: Sites, second: Sites): boolean {
  return (
    sameColumn(first.atomicNumbers, second.atomicNumbers) &&
    IDENTITY.every((field) => sameColumn(first[field], second[field]))
  );
}

/** The columns of a structure, less the attributes that say nothing. */
export function toColumns(sites: Sites): AtomColumns {
  const attributes: Record<string, Column> = {};
  for (const field of Object.keys(SITE) as Field[]) {
    const column = sites[field];
    if (column && !isBlank(column, USUAL[field])) attributes[SITE[field]] = column;
  }
  return { atomicNumbers: sites.atomicNumbers, coordinates: sites.coordinates, attributes };
}

/** Where each run of atoms of one residue starts, and lastly the number of atoms. */
export function residueStarts(fields: Fields, count: number): number[] {
  const { residue, chain, number, insertion, labelChain, segment } = fields;
  const changes = new Uint8Array(count);
  for (const column of [residue, chain, insertion, labelChain, segment]) {
    if (column)
      for (let atom = 1; atom < count; atom++) if (column[atom] !== column[atom - 1]) changes[atom] = 1;
  }
  const starts: number[] = [];
  for (let atom = 0; atom < count; atom++) {
    if (atom === 0 || changes[atom] || (number && !Object.is(number[atom], number[atom - 1])))
      starts.push(atom);
  }
  starts.push(count);
  return starts;
}

/** The place of a residue: its chain, number and insertion code. */
export function placeKey(chain?: string | null, number?: number, insertion?: string | null): string {
  return `${chain ?? ""} ${number ?? Number.NaN} ${insertion ?? ""}`;
}

export function placeOf({ chain, number, insertion }: Fields, atom: number): string {
  return placeKey(chain?.[atom], number?.[atom], insertion?.[atom]);
}

/** Adds a value to the list under a key. */
export function addTo<K, V>(lists: Map<K, V[]>, key: K, value: V): void {
  const list = lists.get(key);
  if (list) list.push(value);
  else lists.set(key, [value]);
}
