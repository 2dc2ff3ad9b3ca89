// The connection table of a V3000 molfile, from BEGIN CTAB to M  END.
import type { Lines } from "../lines.js";
import { show } from "../wording.js";
import { toInteger, toNumber, words } from "../words.js";
import {
  bondOrder,
  emptyTable,
  HIGHEST_CHARGE,
  HIGHEST_MASS,
  NO_VALENCE,
  setElement,
  type Table,
} from "./molfile.js";

const PREFIX = /^\s*M\s+V30 ?/i;
const SHORTEST_LINE = "M V30 1 1 1 2\n".length;

/** The next entry, without its prefix, and joined with the lines that continue it. */
function nextEntry(lines: Lines, expected: string): string {
  for (let entry = ""; ; ) {
    const line = lines.require(expected).trimEnd();
    const prefix = PREFIX.exec(line);
    if (!prefix) throw lines.error(`expected ${expected}, but found ${show(line)}`);
    if (!line.endsWith("-")) return entry + line.slice(prefix[0].length);
    entry += line.slice(prefix[0].length, -1);
  }
}

function expectEntry(lines: Lines, expected: string): void {
  const entry = nextEntry(lines, `"M  V30 ${expected}"`);
  if (words(entry.toUpperCase()).slice(0, 2).join(" ") === expected) return;
  const hint = expected.startsWith("END") ? "; are the counts of atoms and bonds right?" : "";
  throw lines.error(`expected "M  V30 ${expected}", but found ${show(entry)}${hint}`);
}

function setOption(table: Table, atom: number, option: string, lines: Lines): void {
  const [key, text] = option.toUpperCase().split("=");
  const within = (low: number, high: number): number => {
    const value = toNumber(text);
    if (Number.isInteger(value) && value >= low && value <= high) return value;
    throw lines.error(`${key} should be a whole number from ${low} to ${high}, but is ${show(text ?? "")}`);
  };
  if (key === "CHG") table.charges[atom] = within(-HIGHEST_CHARGE, HIGHEST_CHARGE);
  else if (key === "RAD") table.radicals[atom] = within(0, 3);
  else if (key === "MASS") table.isotopes[atom] = within(0, HIGHEST_MASS);
  else if (key === "VAL") table.valences[atom] = text === "-1" ? NO_VALENCE : within(0, 255);
}

/** Gives the position of each atom by its number, which may be any. */
function readAtoms(lines: Lines, table: Table): Map<number, number> {
  const count = table.atomicNumbers.length;
  const positions = new Map<number, number>();
  expectEntry(lines, "BEGIN ATOM");
  for (let atom = 0; atom < count; atom++) {
    const entry = nextEntry(lines, "the end of the atoms");
    const fields = words(entry);
    const [number, x, y, z] = [
      toInteger(fields[0]),
      toNumber(fields[2]),
      toNumber(fields[3]),
      toNumber(fields[4]),
    ];
    if (Number.isNaN(number + x + y + z)) {
      throw lines.error(
        `expected a number, an element and x, y, z for atom ${atom + 1} of ${count}, but found ${show(entry)}`,
      );
    }
    setElement(table, atom, fields[1]!.replaceAll('"', ""), lines);
    if (positions.has(number)) throw lines.error(`two atoms have the number ${number}`);
    positions.set(number, atom);
    table.coordinates.set([x, y, z], 3 * atom);
    for (let k = 5; k < fields.length; k++)
      if (fields[k]!.includes("=")) setOption(table, atom, fields[k]!, lines);
  }
  expectEntry(lines, "END ATOM");
  return positions;
}

function readBonds(lines: Lines, table: Table, positions: ReadonlyMap<number, number>): void {
  const { bonds } = table;
  expectEntry(lines, "BEGIN BOND");
  for (let bond = 0; bond < bonds.i.length; bond++) {
    const entry = nextEntry(lines, "the end of the bonds");
    const fields = words(entry);
    const [type, first, second] = [toInteger(fields[1]), toInteger(fields[2]), toInteger(fields[3])];
    if (Number.isNaN(type + first + second)) {
      throw lines.error(
        `expected a number, a type and two atoms for bond ${bond + 1} of ${bonds.i.length}, but found ${show(entry)}`,
      );
    }
    const [i, j] = [positions.get(first), positions.get(second)];
    if (i === undefined || j === undefined || i === j) {
      throw lines.error(
        `a bond joins atoms ${first} and ${second}; expected two different atoms of the table`,
      );
    }
    bonds.i[bond] = i;
    bonds.j[bond] = j;
    bonds.order[bond] = bondOrder(type, lines);
    if (fields.length > 4 && /CFG=[13]/i.test(entry)) table.hasWedges = true;
  }
  expectEntry(lines, "END BOND");
}

/** Passes over groups and collections, which say nothing more about the atoms. */
function skipToEnd(lines: Lines): void {
  for (;;) {
    const line = lines.require('"M  END"');
    if (/^\s*M\s+END/i.test(line)) return;
    if (!/^\s*M\s/i.test(line)) throw lines.error(`expected "M  END", but found ${show(line)}`);
    if (/^\s*M\s+V30\s+\d+\s+\d+\s+\d+\s+\d+/i.test(line)) {
      throw lines.error(`expected no more bonds, but found ${show(line)}; is the count of bonds right?`);
    }
  }
}

/** The table whose counts line was just read. */
export function readV3000(lines: Lines): Table {
  expectEntry(lines, "BEGIN CTAB");
  const entry = nextEntry(lines, '"M  V30 COUNTS"');
  const counts = /^\s*COUNTS\s+(\d+)\s+(\d+)/i.exec(entry);
  if (!counts) {
    throw lines.error(`expected COUNTS and the numbers of atoms and bonds, but found ${show(entry)}`);
  }
  const [atoms, bonds] = [Number(counts[1]), Number(counts[2])];
  if ((atoms + bonds) * SHORTEST_LINE > lines.text.length - lines.offset) {
    throw lines.error(`the file ends before the ${atoms} atoms and ${bonds} bonds that this line announces`);
  }
  const table = emptyTable(atoms, bonds);
  const positions = atoms > 0 ? readAtoms(lines, table) : new Map<number, number>();
  if (bonds > 0) readBonds(lines, table, positions);
  skipToEnd(lines);
  return table;
}
