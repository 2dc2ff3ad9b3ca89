// The CML that Open Babel writes. Of its formats it alone has the charge, the multiplicity and the cell together.

import { AROMATIC } from "../bond-orders.js";
import { Cell } from "../cell.js";
import { createStructure } from "../create.js";
import { lacksHydrogens, numbersOf } from "../formats/valence.js";
import { toNuclide } from "../formats/words.js";
import type { CellParameters, Structure, Symmetry } from "../structure.js";

type Tag = ReadonlyMap<string, string>;

const ENTITIES: Readonly<Record<string, string>> = { amp: "&", lt: "<", gt: ">", quot: '"', apos: "'" };
const CELL_TITLES = ["a", "b", "c", "alpha", "beta", "gamma"];
/** The translations of every space group are multiples of one over this. */
const DENOMINATOR = 24;

function unescaped(text: string): string {
  return text.replace(
    /&(?:#x([\da-f]+)|#(\d+)|(\w+));/gi,
    (whole, hex?: string, decimal?: string, name?: string) =>
      name
        ? (ENTITIES[name] ?? whole)
        : String.fromCodePoint(hex ? Number.parseInt(hex, 16) : Number(decimal)),
  );
}

/** The attributes of each element of a name, with its text under "". */
function tags(xml: string, name: string): Tag[] {
  return Array.from(
    xml.matchAll(new RegExp(`<${name}(\\s[^>]*)?>([^<]*)`, "g")),
    ([, attributes = "", text = ""]) => {
      const pairs = Array.from(
        attributes.matchAll(/(\w+)="([^"]*)"/g),
        ([, key, value]) => [key!, unescaped(value!)] as const,
      );
      return new Map([...pairs, ["", text]]);
    },
  );
}

/** A 4 × 4 matrix as `-y+1/2,x,z`. */
function toOperator(matrix: string): string {
  const values = matrix.trim().split(/\s+/).map(Number);
  const component = (row: number): string => {
    const terms = ["x", "y", "z"].map((axis, k) => [`-${axis}`, "", `+${axis}`][values[4 * row + k]! + 1]);
    const shift = Math.round(values[4 * row + 3]! * DENOMINATOR);
    const divisor = [12, 8, 6, 4, 3, 2, 1].find((factor) => shift % factor === 0)!;
    return `${terms.join("")}${shift > 0 ? `+${shift / divisor}/${DENOMINATOR / divisor}` : ""}`.replace(
      /^\+/,
      "",
    );
  };
  return [0, 1, 2].map(component).join(",");
}

function symmetryOf(xml: string): Symmetry | undefined {
  const others = tags(xml, "transform3")
    .map((tag) => toOperator(tag.get("")!))
    .filter((operator) => operator !== "x,y,z");
  return others.length > 0 ? { group: "", operators: ["x,y,z", ...others] } : undefined;
}

function coordinatesOf(
  atoms: readonly Tag[],
  cell: CellParameters | undefined,
  warn: (message: string) => void,
): Float64Array {
  const column = (suffix: string): number[] =>
    atoms.flatMap((atom) => ["x", "y", "z"].map((axis) => Number(atom.get(axis + suffix) ?? 0)));
  if (cell && atoms[0]?.has("xFract")) return new Cell(cell).toCartesian(column("Fract"));
  if (atoms[0]?.has("x2")) warn("the coordinates are those of a 2D drawing");
  const coordinates = Float64Array.from(column(atoms[0]?.has("x2") ? "2" : "3"));
  if (atoms.length > 1 && !coordinates.some(Boolean)) throw new Error("the file has no coordinates");
  return coordinates;
}

function toStructure(xml: string, warn: (message: string) => void): Structure {
  const molecule = tags(xml, "molecule")[0]!;
  const allAtoms = tags(xml, "atom");
  const atoms = allAtoms.filter((atom) => toNuclide(atom.get("elementType") ?? ""));
  if (atoms.length === 0) throw new Error("Open Babel found no atoms in it");
  if (atoms.length < allAtoms.length) warn("dummy atoms are left out");
  const scalars = new Map(tags(xml, "scalar").map((tag) => [tag.get("title"), Number(tag.get(""))]));
  const cell = xml.includes("<crystal")
    ? (CELL_TITLES.map((title) => scalars.get(title)) as [...CellParameters])
    : undefined;
  const symmetry = symmetryOf(xml);
  const positions = new Map(atoms.map((atom, position) => [atom.get("id"), position]));
  // In a cell, the bonds that Open Babel guesses take no account of the neighbouring cells.
  const bonds = (cell ? [] : tags(xml, "bond")).flatMap((bond) => {
    const [i, j] = bond
      .get("atomRefs2")!
      .split(" ")
      .map((id) => positions.get(id));
    return i === undefined || j === undefined ? [] : [[i, j, Number(bond.get("order")) || AROMATIC] as const];
  });
  const attributes = Object.entries({ formal_charge: "formalCharge", isotope: "isotope" })
    .map(([name, key]) => [name, Float64Array.from(atoms, (atom) => Number(atom.get(key) ?? 0))] as const)
    .filter(([, column]) => column.some(Boolean));
  // An id must start with a letter, and without a title it is the name of the file.
  const systemName = molecule
    .get("id")
    ?.replace(/^id(?![a-z])/i, "")
    .replace(/^input(\.\w+)?$/, "");
  const structure = createStructure({
    ...(systemName && { systemName }),
    atomicNumbers: atoms.map((atom) => toNuclide(atom.get("elementType")!)!.z),
    coordinates: coordinatesOf(atoms, cell, warn),
    ...(attributes.length > 0 && { attributes: Object.fromEntries(attributes) }),
    bonds,
    ...(cell && { cell }),
    ...(symmetry && { symmetry }),
    charge: Number(molecule.get("formalCharge") ?? 0),
    multiplicity: (!cell && Number(molecule.get("spinMultiplicity"))) || undefined,
  });
  if (
    !cell &&
    (structure.multiplicity > 1 || lacksHydrogens(structure, numbersOf(structure, "formal_charge")))
  ) {
    warn(
      "the molecule has open valences; check its charge and multiplicity, and that the file lists every hydrogen",
    );
  }
  return structure;
}

export function parseObabelCml(xml: string, warn: (message: string) => void): Structure[] {
  return xml
    .split(/(?=<molecule[\s>/])/)
    .slice(1)
    .map((molecule) => toStructure(molecule, warn));
}
