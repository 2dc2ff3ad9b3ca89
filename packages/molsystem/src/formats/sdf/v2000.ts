// The connection table of a V2000 molfile, from its counts line to M  END.
import { atomicMass } from "../../elements.js";
import type { Lines } from "../lines.js";
import { show } from "../wording.js";
import { toInteger, toNumber, words } from "../words.js";
import { bondOrder, emptyTable, HIGHEST_CHARGE, HIGHEST_MASS, setElement, type Table } from "./molfile.js";

const DOUBLET_CODE = 4;
const [SPACE, MINUS, POINT, ZERO] = [32, 45, 46, 48];

/** A plain decimal that is set to the right of its columns, or NaN. It cuts out no string, which is most of the cost. */
function column(line: string, start: number, end: number): number {
  let k = start;
  while (k < end && line.charCodeAt(k) === SPACE) k++;
  const sign = line.charCodeAt(k) === MINUS ? -1 : 1;
  let digits = Number.NaN;
  let scale = 0;
  for (k += sign < 0 ? 1 : 0; k < end; k++) {
    const code = line.charCodeAt(k);
    if (code === POINT && scale === 0) scale = 1;
    else if (code >= ZERO && code <= ZERO + 9) {
      digits = 10 * (digits || 0) + code - ZERO;
      scale *= 10;
    } else return Number.NaN;
  }
  return (sign * digits) / (scale || 1);
}

/** x, y, z, symbol, mass difference, charge code and valence: by column, or by words if the columns are off. */
function atomFields(line: string): (string | undefined)[] {
  const xyz = [line.slice(0, 10), line.slice(10, 20), line.slice(20, 30)];
  if (line[30] === " " && line[31] !== " " && !xyz.some((field) => Number.isNaN(toNumber(field)))) {
    return [...xyz, line.slice(31, 34).trim(), line.slice(34, 36), line.slice(36, 39), line.slice(48, 51)];
  }
  const fields = words(line);
  return [...fields.slice(0, 6), fields[9]];
}

type Atom = [
  x: number,
  y: number,
  z: number,
  massDifference: number,
  chargeCode: number,
  valence: number,
  symbol: string,
];

function parseAtom(line: string): Atom {
  const atom: Atom = [
    column(line, 0, 10),
    column(line, 10, 20),
    column(line, 20, 30),
    column(line, 34, 36),
    column(line, 36, 39),
    line.length > 48 ? column(line, 48, 51) : 0,
    line.slice(31, 34).trimEnd(),
  ];
  const isStandard = line[30] === " " && line[31] !== " ";
  if (isStandard && !Number.isNaN(atom[0] + atom[1] + atom[2] + atom[3] + atom[4] + atom[5])) return atom;
  const [x, y, z, symbol = "", ...codes] = atomFields(line);
  const optional = (k: number): number => (codes[k]?.trim() ? toInteger(codes[k]) : 0);
  return [toNumber(x), toNumber(y), toNumber(z), optional(0), optional(1), optional(2) || 0, symbol];
}

function readAtom(lines: Lines, table: Table, atom: number): void {
  const line = lines.require("the end of the atoms");
  const [x, y, z, massDifference, code, valence, symbol] = parseAtom(line);
  const hasCodes = Number.isInteger(massDifference) && Number.isInteger(code) && code >= 0 && code <= 7;
  if (Number.isNaN(x + y + z) || !hasCodes || !/^\D/.test(symbol)) {
    const count = table.atomicNumbers.length;
    throw lines.error(
      `expected x, y, z and an element for atom ${atom + 1} of ${count}, but found ${show(line)}`,
    );
  }
  setElement(table, atom, symbol, lines);
  table.coordinates[3 * atom] = x;
  table.coordinates[3 * atom + 1] = y;
  table.coordinates[3 * atom + 2] = z;
  if (massDifference)
    table.isotopes[atom] ||= Math.round(atomicMass(table.atomicNumbers[atom]!)) + massDifference;
  if (code === DOUBLET_CODE) table.radicals[atom] = 2;
  else if (code !== 0) table.charges[atom] = 4 - code;
  table.valences[atom] = valence;
}

function readBond(lines: Lines, table: Table, bond: number): void {
  const { bonds, atomicNumbers } = table;
  const line = lines.require("the end of the bonds");
  let fields = [column(line, 0, 3), column(line, 3, 6), column(line, 6, 9)];
  // Numbers are set to the right of their columns. Anything else is a line that was shifted or typed.
  if (!fields.every(Number.isInteger)) fields = words(line).map(toInteger);
  const [i = Number.NaN, j = Number.NaN, type = Number.NaN] = fields;
  if (Number.isNaN(i + j + type)) {
    throw lines.error(
      `expected two atoms and a type for bond ${bond + 1} of ${bonds.i.length}, but found ${show(line)}`,
    );
  }
  if (Math.min(i, j) < 1 || Math.max(i, j) > atomicNumbers.length || i === j) {
    throw lines.error(
      `a bond joins atoms ${i} and ${j}; expected two different atoms from 1 to ${atomicNumbers.length}`,
    );
  }
  bonds.i[bond] = i - 1;
  bonds.j[bond] = j - 1;
  bonds.order[bond] = bondOrder(type, lines);
  if (line[11] === "1" || line[11] === "6") table.hasWedges = true;
}

/** Fills a column from a line such as `M  CHG  2   1   1   4  -1`. */
function readPairs(
  lines: Lines,
  line: string,
  column: Float64Array | Uint8Array,
  low: number,
  high: number,
): void {
  const [count, ...pairs] = words(line.slice(6)).map(toInteger);
  const fits = (value: number, k: number): boolean =>
    k % 2 ? value >= low && value <= high : value >= 1 && value <= column.length;
  if (pairs.length !== 2 * count! || !pairs.every(fits)) {
    throw lines.error(
      `expected a count, then pairs of an atom (1 to ${column.length}) and a value (${low} to ${high}), ` +
        `but found ${show(line)}`,
    );
  }
  for (let k = 0; k < pairs.length; k += 2) column[pairs[k]! - 1] = pairs[k + 1]!;
}

function readProperties(lines: Lines, { charges, radicals, isotopes }: Table): void {
  let superseded = false;
  for (;;) {
    const line = lines.require('"M  END"').trim().replace(/^M\s+/i, "M  ");
    const tag = line.slice(0, 6).toUpperCase();
    if (tag === "M  END") return;
    if (line.startsWith("$$$$") || line.startsWith(">")) {
      lines.back();
      return;
    }
    // By the standard, one such line cancels every charge and radical of the atom block.
    if ((tag === "M  CHG" || tag === "M  RAD") && !superseded) {
      charges.fill(0);
      radicals.fill(0);
      superseded = true;
    }
    if (tag === "M  CHG") readPairs(lines, line, charges, -HIGHEST_CHARGE, HIGHEST_CHARGE);
    else if (tag === "M  RAD") readPairs(lines, line, radicals, 0, 3);
    else if (tag === "M  ISO") readPairs(lines, line, isotopes, 0, HIGHEST_MASS);
    // An alias or a group abbreviation has its text on the next line.
    else if (/^[AG] {2}/.test(line)) lines.next();
    else if (!/^[MVS] {2}/.test(line)) {
      throw lines.error(
        `expected "M  END", but found ${show(line)}; are the counts of atoms and bonds right?`,
      );
    }
  }
}

/** The table whose counts line was just read. */
export function readV2000(lines: Lines, counts: string): Table {
  const [atoms, bonds] = [toInteger(counts.slice(0, 3)), toInteger(counts.slice(3, 6))];
  if (Number.isNaN(atoms + bonds)) {
    throw lines.error(
      `expected the numbers of atoms and bonds, three columns each, but found ${show(counts)}`,
    );
  }
  const table = emptyTable(atoms, bonds);
  for (let atom = 0; atom < atoms; atom++) readAtom(lines, table, atom);
  for (let bond = 0; bond < bonds; bond++) readBond(lines, table, bond);
  readProperties(lines, table);
  return table;
}
