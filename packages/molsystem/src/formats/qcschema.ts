// MolSSI's QCSchema molecule, as QCElemental writes it: bohr, and atoms that count from 0.

import { AROMATIC } from "../bond-orders.js";
import { createStructure } from "../create.js";
import { atomicMass, elementSymbol } from "../elements.js";
import { commonestMassNumber } from "../isotopes.js";
import { gatherAtoms } from "../select.js";
import type { Column, Structure } from "../structure.js";
import type { Format, WriteContext } from "./format.js";
import { isObject, type JsonObject, jsonText, readJson } from "./json-file.js";
import type { Lines } from "./lines.js";
import { tableBonds } from "./simple-bonds.js";
import { numbersOf } from "./valence.js";
import { fullName, show } from "./wording.js";
import { type Nuclide, toNuclide } from "./words.js";

/** In Å (CODATA 2018). */
const BOHR = 0.529177210903;
const AROMATIC_ORDER = 1.5;
/** The mass number of an atom that is no particular isotope. */
const ANY_ISOTOPE = -1;

const isNumber = (value: unknown): value is number => typeof value === "number";
const isString = (value: unknown): value is string => typeof value === "string";
const isBoolean = (value: unknown): value is boolean => typeof value === "boolean";

function list<T>(
  molecule: JsonObject,
  key: string,
  fits: (item: unknown) => item is T,
  expected: string,
  length?: number,
): T[] | undefined {
  const value = molecule[key];
  if (value == null) return undefined;
  const items: unknown[] | undefined = Array.isArray(value) ? value.flat() : undefined;
  if (items?.every(fits) && items.length === (length ?? items.length)) return items;
  throw new RangeError(`"${key}" should be a list of ${length === undefined ? "" : `${length} `}${expected}`);
}

function wholeNumber(molecule: JsonObject, key: string): number | undefined {
  const value = molecule[key];
  if (value == null || Number.isInteger(value)) return (value as number | null) ?? undefined;
  throw new RangeError(`"${key}" should be a whole number, but is ${show(JSON.stringify(value))}`);
}

/** QCElemental gives every atom the mass of its commonest isotope, which marks no label. */
function isotopesOf(molecule: JsonObject, nuclides: readonly Nuclide[]): Float64Array {
  const numbers = list(molecule, "mass_numbers", isNumber, "numbers", nuclides.length);
  const masses = list(molecule, "masses", isNumber, "numbers", nuclides.length);
  return Float64Array.from(nuclides, ({ z, isotope }, atom) => {
    const mass = masses?.[atom];
    const isAverage = mass === undefined || Math.abs(mass - atomicMass(z)) < 0.02;
    const number = numbers?.[atom] ?? (isAverage ? 0 : Math.round(mass));
    return isotope || (number > 0 && number !== commonestMassNumber(z) ? number : 0);
  });
}

function bondsOf(
  molecule: JsonObject,
  positions: ReadonlyMap<number, number>,
  atoms: number,
  lines: Lines,
): [number, number, number][] {
  const rows = molecule.connectivity ?? [];
  const isAtom = (value: unknown): boolean =>
    Number.isInteger(value) && Number(value) >= 0 && Number(value) < atoms;
  const isRow = (row: unknown): row is [number, number, number] =>
    Array.isArray(row) && isAtom(row[0]) && isAtom(row[1]) && isNumber(row[2]) && row[2] >= 0 && row[2] <= 5;
  if (!Array.isArray(rows) || !rows.every(isRow)) {
    throw new RangeError(
      `"connectivity" should be rows of two atoms, from 0 to ${atoms - 1}, and an order of up to 5`,
    );
  }
  return rows
    .filter(([i, j, order]) => order > 0 && positions.has(i) && positions.has(j))
    .map(([i, j, stated]) => {
      const order =
        Math.abs(stated - AROMATIC_ORDER) < 0.25 ? AROMATIC : Math.min(4, Math.round(stated) || 1);
      if (stated !== (order === AROMATIC ? AROMATIC_ORDER : order))
        lines.warn("bond orders are rounded to 1, 1.5, 2, 3 or 4", 0);
      return [positions.get(i)!, positions.get(j)!, order];
    });
}

/** The molecule itself, or that of an input or result. */
function moleculeIn(document: unknown): JsonObject {
  if (isObject(document)) {
    if (document["schema name"] === "cms_schema") throw new RangeError("the CMS schema can only be written");
    const molecule = [document, document.final_molecule, document.molecule, document.initial_molecule].find(
      (candidate) => isObject(candidate) && candidate.symbols && candidate.geometry,
    );
    if (molecule) return molecule as JsonObject;
  }
  throw new RangeError('expected a QCSchema molecule, which has "symbols" and "geometry"');
}

function toStructure(molecule: JsonObject, lines: Lines): Structure {
  const nuclides = list(molecule, "symbols", isString, "element symbols")!.map((symbol) => {
    const nuclide = toNuclide(symbol);
    if (!nuclide) throw new RangeError(`${show(symbol)} in "symbols" is not an element symbol`);
    return nuclide;
  });
  const count = nuclides.length;
  const geometry = list(molecule, "geometry", isNumber, "numbers, in bohr", 3 * count)!;
  const real = list(molecule, "real", isBoolean, "values true or false", count);
  const kept = [...nuclides.keys()].filter((atom) => real?.[atom] ?? true);
  if (kept.length < count) lines.warn("ghost atoms are left out", 0);
  if (Array.isArray(molecule.fragments) && molecule.fragments.length > 1)
    lines.warn("the division into fragments is left out", 0);
  const columns: [string, Column][] = [
    ["isotope", isotopesOf(molecule, nuclides)],
    ["name", list(molecule, "atom_labels", isString, "texts", count)?.map((label) => label || null) ?? []],
  ];
  const attributes = columns.filter(([, column]) => column.some(Boolean));
  const atoms = {
    atomicNumbers: Uint8Array.from(nuclides, ({ z }) => z),
    coordinates: Float64Array.from(geometry, (value) => value * BOHR),
    ...(attributes.length > 0 && { attributes: Object.fromEntries(attributes) }),
  };
  const fragmentCharges = list(molecule, "fragment_charges", isNumber, "numbers");
  return createStructure({
    ...(isString(molecule.name) && molecule.name && { systemName: molecule.name }),
    ...gatherAtoms(atoms, kept),
    bonds: bondsOf(molecule, new Map(kept.map((atom, position) => [atom, position])), count, lines),
    charge:
      wholeNumber(molecule, "molecular_charge") ??
      fragmentCharges?.reduce((total, charge) => total + charge, 0),
    multiplicity: wholeNumber(molecule, "molecular_multiplicity"),
  });
}

function* read(lines: Lines): Iterable<Structure> {
  const document = readJson(lines);
  const documents: unknown[] = Array.isArray(document) ? document : [document];
  for (const [k, entry] of documents.entries()) {
    // JSON gives no lines for its values; the messages name the key.
    const structure = lines.record(Array.isArray(document) ? "molecule" : "", k + 1, () =>
      lines.check(0, () => toStructure(moleculeIn(entry), lines)),
    );
    if (structure) yield structure;
  }
}

function toMolecule(structure: Structure, context: WriteContext): JsonObject {
  const { atomicNumbers, coordinates, attributes } = structure;
  const { i, j, order } = tableBonds(structure, context);
  const isotopes = numbersOf(structure, "isotope");
  if (isotopes.some((number, atom) => number === commonestMassNumber(atomicNumbers[atom]!))) {
    context.warn("QCSchema does not tell an atom labelled with its commonest isotope from any other");
  }
  return {
    schema_name: "qcschema_molecule",
    schema_version: 2,
    name: fullName(structure) || undefined,
    comment: context.comment,
    symbols: Array.from(atomicNumbers, elementSymbol),
    geometry: Array.from(coordinates, (value) => value / BOHR),
    molecular_charge: structure.charge,
    molecular_multiplicity: structure.multiplicity,
    mass_numbers: isotopes.some(Boolean)
      ? Array.from(isotopes, (number) => number || ANY_ISOTOPE)
      : undefined,
    atom_labels:
      attributes?.name && Array.from<unknown, string>(attributes.name, (name) => String(name || "")),
    connectivity:
      order.length > 0
        ? Array.from(order, (type, k) => [i[k], j[k], type === AROMATIC ? AROMATIC_ORDER : type])
        : undefined,
  };
}

function write(structures: readonly Structure[], context: WriteContext): string {
  const molecules = structures.map((structure) => toMolecule(structure, context));
  if (molecules.length > 1)
    context.warn(
      "QCSchema defines one molecule, so several are written as a JSON array, which not every program reads",
    );
  return jsonText(molecules.length > 1 ? molecules : molecules[0]);
}

export const qcschema: Format = {
  name: "qcschema",
  description: "QCSchema molecule",
  extensions: ["json", "qcschema", "qcjson"],
  detect: (start) => /^\s*(\[\s*)?\{\s*"/.test(start),
  read,
  write,
  holds: ["several structures", "bonds", "bond orders", "charge", "multiplicity"],
  attributes: ["name", "isotope"],
};
