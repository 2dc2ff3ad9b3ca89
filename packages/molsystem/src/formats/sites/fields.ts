// The fields of a structure's atoms, as the writers of PDB and mmCIF need them.
import { elementSymbol } from "../../elements.js";
import type { Column, Structure } from "../../structure.js";
import { type Field, type Fields, SITE, sameBonds, sameColumn } from "./sites.js";

/** Other attributes that may hold a field: those of Python SEAMM's readers, and a crystal's occupancy. */
const ALIASES: Partial<Record<Field, readonly string[]>> = {
  name: ["_atom_site.label_atom_id"],
  residue: ["resname"],
  chain: ["chainid"],
  number: ["resseq"],
  occupancy: ["occupancy"],
  bFactor: ["tempfactor"],
};
const NUMERIC: ReadonlySet<Field> = new Set([
  "number",
  "labelNumber",
  "occupancy",
  "bFactor",
  "charge",
  "isotope",
]);

const STANDARD_RESIDUE =
  /^(?:A(?:LA|RG|SN|SP)|CYS|GL[NUY]|HIS|ILE|LEU|LYS|MET|P(?:HE|RO)|SER|T(?:HR|RP|YR)|VAL|D?[ACGTU])$/;

/** Every attribute that `fieldsOf` looks at. */
export const FIELD_ATTRIBUTES: readonly string[] = [
  ...new Set([...Object.values(SITE), ...Object.values(ALIASES).flat()]),
];

function toNumbers(column: Column): Float64Array {
  return column instanceof Float64Array
    ? column
    : Float64Array.from(column, (value) => (value === null || value === "" ? Number.NaN : Number(value)));
}

function toTexts(column: Column): (string | null)[] {
  const texts = new Array<string | null>(column.length);
  for (let atom = 0; atom < texts.length; atom++) {
    const value = column[atom] ?? null;
    texts[atom] = value === null || Number.isNaN(value) ? null : String(value).trim() || null;
  }
  return texts;
}

export function fieldsOf({ attributes = {} }: Structure): Fields {
  const fields = (Object.keys(SITE) as Field[]).flatMap((field) => {
    const column = [SITE[field], ...(ALIASES[field] ?? [])].map((name) => attributes[name]).find(Boolean);
    return column ? [[field, NUMERIC.has(field) ? toNumbers(column) : toTexts(column)]] : [];
  });
  const found: Fields = Object.fromEntries(fields);
  // Python SEAMM keeps only the labels of an mmCIF file.
  return found.number
    ? found
    : { ...found, chain: found.chain ?? found.labelChain, number: found.labelNumber };
}

/** Whether the atoms are divided into residues. */
export function hasResidues({ attributes = {} }: Structure): boolean {
  return [SITE.residue, SITE.chain, SITE.number, "resname"].some((name) => name in attributes);
}

/** Whether some residue is an amino acid or a nucleotide. */
export function isBiopolymer({ attributes = {} }: Structure): boolean {
  const residues = new Set<unknown>(attributes[SITE.residue] ?? attributes.resname);
  return [...residues].some((residue) => STANDARD_RESIDUE.test(String(residue)));
}

/** The symbol of each atom, with D and T for the heavy hydrogens. Other isotopes have none of their own. */
export function symbolsOf(
  { atomicNumbers }: Structure,
  { isotope }: Fields,
  warn: (message: string) => void,
): string[] {
  return Array.from(atomicNumbers, (z, atom) => {
    const mass = isotope?.[atom];
    if (z === 1 && (mass === 2 || mass === 3)) return mass === 2 ? "D" : "T";
    if (mass) warn("isotopes other than deuterium and tritium are written as their elements");
    return elementSymbol(z);
  });
}

/** Whether each atom's record is ATOM, and not HETATM. */
export function standardAtoms({ group, residue }: Fields, count: number): Uint8Array {
  const flags = new Uint8Array(count);
  for (let atom = 0; atom < count; atom++) {
    flags[atom] = Number(
      group?.[atom] ? group[atom] === "ATOM" : STANDARD_RESIDUE.test(residue?.[atom] ?? ""),
    );
  }
  return flags;
}

/** Whether the next atom is in the same chain. */
export function chainContinues({ chain, labelChain, segment }: Fields, atom: number): boolean {
  return [chain, labelChain, segment].every((column) => column?.[atom] === column?.[atom + 1]);
}

/** Whether each atom is in a polymer: in its run of one chain, no later than the last ATOM record. */
export function polymerAtoms(fields: Fields, standard: Uint8Array): Uint8Array {
  const flags = standard.slice();
  for (let atom = flags.length - 2; atom >= 0; atom--) {
    if (!flags[atom] && flags[atom + 1] && chainContinues(fields, atom)) flags[atom] = 1;
  }
  return flags;
}

/** Whether one list of bonds, by serials or by names, would serve both structures. */
export function sameTopology(first: Structure, second: Structure): boolean {
  const names = [
    SITE.name,
    SITE.alternate,
    SITE.residue,
    SITE.chain,
    SITE.number,
    SITE.insertion,
    SITE.group,
    SITE.segment,
  ];
  return (
    sameColumn(first.atomicNumbers, second.atomicNumbers) &&
    [...names, ...Object.values(ALIASES).flat()].every((name) =>
      sameColumn(first.attributes?.[name], second.attributes?.[name]),
    ) &&
    sameBonds(first.bonds, second.bonds)
  );
}

/** A number with at least `fewest` decimals, and up to six if it has them. */
export function decimals(value: number, fewest: number): string {
  const short = value.toFixed(fewest);
  return Math.abs(Number(short) - value) < 5e-7 ? short : value.toFixed(6);
}
