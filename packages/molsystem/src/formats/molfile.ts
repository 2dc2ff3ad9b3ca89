// The connection table of a V2000 molfile, from its header to M  END.
import { atomicMass } from "../elements.js";
import type { Bonds } from "../structure.js";
import { type Lines, show, toInteger, toNuclide, toNumber, words } from "./lines.js";

/** A molfile as it stands. Columns hold 0 for an atom that has no value. */
export interface Molfile {
  readonly title: string;
  /** Whether the header says that the coordinates are 2D. */
  readonly isDrawing: boolean;
  /** The number of its counts line. */
  readonly line: number;
  readonly atomicNumbers: Uint8Array;
  readonly coordinates: Float64Array;
  readonly charges: Float64Array;
  readonly isotopes: Float64Array;
  /** 1 singlet, 2 doublet, 3 triplet. */
  readonly radicals: Uint8Array;
  /** 1 where the atom block states the valence. */
  readonly hasValence: Uint8Array;
  readonly bonds: Bonds;
}

const VERSIONED_COUNTS = /^[ \d]{2}\d[ \d]{2}\d.*V[23]000\s*$/i;
const OLD_COUNTS = /^[ \d]{2}\d[ \d]{2}\d[ \d]*$/;
const DOUBLET_CODE = 4;
const AROMATIC = 5;

/** The title and the counts line. A blank line may be a title, so stray ones show only by where the counts are. */
function readHeader(lines: Lines): { title: string; program: string; counts: string } | undefined {
  const header: string[] = [];
  for (let line = lines.next(); line !== undefined; line = lines.next()) {
    if (VERSIONED_COUNTS.test(line) || (header.length === 3 && OLD_COUNTS.test(line) && line.length > 8)) {
      return { title: header[0] ?? "", program: header[1] ?? "", counts: line };
    }
    if (line.startsWith("$$$$") && !header.some(Boolean)) {
      header.length = 0;
    } else if (header.length < 3 || header[0] === "") {
      if (header.push(line.trim()) > 3) header.shift();
    } else if (line.trim() !== "") {
      throw lines.error(
        `expected the counts line of a molfile after three header lines, but found ${show(line)}`,
      );
    }
  }
  if (header.some(Boolean)) throw lines.error("the file ends before the counts line");
  return undefined;
}

function nextLine(lines: Lines, expected: string): string {
  const line = lines.nextFilled();
  if (line === undefined) throw lines.error(`the file ends before ${expected}`);
  return line;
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

function readAtom(lines: Lines, molfile: Molfile, atom: number): void {
  const line = nextLine(lines, "the end of the atoms");
  const fields = atomFields(line);
  const optional = (k: number): number => (fields[k]?.trim() ? toInteger(fields[k]) : 0);
  const [massDifference, code] = [optional(4), optional(5)];
  let valid = /^\D/.test(fields[3] ?? "") && !Number.isNaN(massDifference) && code >= 0 && code <= 7;
  for (let k = 0; k < 3; k++) {
    molfile.coordinates[3 * atom + k] = toNumber(fields[k]);
    valid &&= !Number.isNaN(molfile.coordinates[3 * atom + k]);
  }
  if (!valid) {
    const count = molfile.atomicNumbers.length;
    throw lines.error(
      `expected x, y, z and an element for atom ${atom + 1} of ${count}, but found ${show(line)}`,
    );
  }
  const nuclide = toNuclide(fields[3]!);
  if (!nuclide) {
    throw lines.error(
      `${show(fields[3]!)} is not an element symbol; replace query atoms and groups with real atoms`,
    );
  }
  molfile.atomicNumbers[atom] = nuclide.z;
  molfile.isotopes[atom] =
    nuclide.isotope || (massDifference && Math.round(atomicMass(nuclide.z)) + massDifference);
  if (code === DOUBLET_CODE) molfile.radicals[atom] = 2;
  else if (code !== 0) molfile.charges[atom] = 4 - code;
  molfile.hasValence[atom] = optional(6) ? 1 : 0;
}

function readBond(lines: Lines, { bonds, atomicNumbers }: Molfile, bond: number): void {
  const line = nextLine(lines, "the end of the bonds");
  let fields = [toInteger(line.slice(0, 3)), toInteger(line.slice(3, 6)), toInteger(line.slice(6, 9))];
  // Numbers are set to the right of their columns. Anything else is a line that was shifted or typed.
  if (!/^..\d..\d..\d/.test(line) || fields.some(Number.isNaN)) fields = words(line).map(toInteger);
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
  // The standard's aromatic type is 4, and Python SEAMM writes 5.
  if (type < 1 || type > AROMATIC) {
    throw lines.error(`bond type ${type} is not supported; expected 1, 2, 3, or 4 for aromatic`);
  }
  bonds.i[bond] = i - 1;
  bonds.j[bond] = j - 1;
  bonds.order[bond] = type === 4 ? AROMATIC : type;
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

function readProperties(lines: Lines, { charges, radicals, isotopes }: Molfile): void {
  let superseded = false;
  for (;;) {
    const line = nextLine(lines, '"M  END"').trim().replace(/^M\s+/i, "M  ");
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
    if (tag === "M  CHG") readPairs(lines, line, charges, -15, 15);
    else if (tag === "M  RAD") readPairs(lines, line, radicals, 0, 3);
    else if (tag === "M  ISO") readPairs(lines, line, isotopes, 0, 300);
    // An alias or a group abbreviation has its text on the next line.
    else if (/^[AG] {2}/.test(line)) lines.next();
    else if (!/^[MVS] {2}/.test(line)) {
      throw lines.error(
        `expected "M  END", but found ${show(line)}; are the counts of atoms and bonds right?`,
      );
    }
  }
}

/** The next molfile, or undefined when only blank lines are left. */
export function readMolfile(lines: Lines): Molfile | undefined {
  const header = readHeader(lines);
  if (!header) return undefined;
  if (/V3000/i.test(header.counts)) {
    throw lines.error("V3000 molfiles are not supported. Save the file as V2000.");
  }
  const [atoms, bonds] = [toInteger(header.counts.slice(0, 3)), toInteger(header.counts.slice(3, 6))];
  if (Number.isNaN(atoms + bonds)) {
    throw lines.error(
      `expected the numbers of atoms and bonds, three columns each, but found ${show(header.counts)}`,
    );
  }
  const molfile: Molfile = {
    title: header.title,
    isDrawing: /[\d ]2D/.test(header.program),
    line: lines.number,
    atomicNumbers: new Uint8Array(atoms),
    coordinates: new Float64Array(3 * atoms),
    charges: new Float64Array(atoms),
    isotopes: new Float64Array(atoms),
    radicals: new Uint8Array(atoms),
    hasValence: new Uint8Array(atoms),
    bonds: { i: new Uint32Array(bonds), j: new Uint32Array(bonds), order: new Uint8Array(bonds) },
  };
  for (let atom = 0; atom < atoms; atom++) readAtom(lines, molfile, atom);
  for (let bond = 0; bond < bonds; bond++) readBond(lines, molfile, bond);
  readProperties(lines, molfile);
  return molfile;
}
