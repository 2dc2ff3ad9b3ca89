// The ATOM and HETATM records of one model, read by column. Offsets count from 0, so column 31 is offset 30.
import type { Lines } from "../lines.js";
import { StringPool, scanNumber, wordEnd } from "../scan.js";
import { NO_ELEMENT, type Sites } from "../sites/sites.js";
import { show } from "../wording.js";
import { type Nuclide, toInteger, toNuclide } from "../words.js";
import { elementOfName, NO_NUCLIDE } from "./elements.js";
import { decodeHybrid36 } from "./hybrid36.js";

const SPACE = 32;
const END_OF_COORDINATES = 54;

/** Where the records of a model start and end in the text. */
export interface AtomRecords {
  readonly starts: number[];
  readonly ends: number[];
  /** The atoms that follow a TER record. */
  readonly breaks: number[];
}

class Fields {
  readonly count: number;
  readonly #lines: Lines;
  readonly #records: AtomRecords;

  constructor(lines: Lines, records: AtomRecords) {
    this.count = records.starts.length;
    this.#lines = lines;
    this.#records = records;
  }

  line(atom: number): number {
    return this.#lines.lineAt(this.#records.starts[atom]!);
  }

  error(cause: string, atom: number): Error {
    return this.#lines.error(cause, this.line(atom));
  }

  /** A field of every atom with its blanks, as far as the line goes. */
  raw(from: number, to: number): string[] {
    const { starts, ends } = this.#records;
    const pool = new StringPool();
    return starts.map((start, atom) =>
      pool.get(this.#lines.text, Math.min(start + from, ends[atom]!), Math.min(start + to, ends[atom]!)),
    );
  }

  /** A field of every atom without its blanks; null if that leaves nothing. */
  texts(from: number, to: number): (string | null)[] {
    const { text } = this.#lines;
    const { starts, ends } = this.#records;
    const pool = new StringPool();
    return starts.map((start, atom) => {
      let first = start + from;
      let end = Math.min(start + to, ends[atom]!);
      while (first < end && text.charCodeAt(first) <= SPACE) first++;
      while (first < end && text.charCodeAt(end - 1) <= SPACE) end--;
      return first < end ? pool.get(text, first, end) : null;
    });
  }

  /** A number, or NaN for a field that is blank or has the asterisks of an overflow. */
  number(atom: number, from: number, to: number, what: string): number {
    const { text } = this.#lines;
    const start = this.#records.starts[atom]!;
    let first = start + from;
    let end = Math.min(start + to, this.#records.ends[atom]!);
    while (first < end && text.charCodeAt(first) <= SPACE) first++;
    while (first < end && text.charCodeAt(end - 1) <= SPACE) end--;
    if (first >= end || text[first] === "*") return Number.NaN;
    const value = wordEnd(text, first, end) === end ? scanNumber(text, first, end) : Number.NaN;
    if (!Number.isNaN(value)) return value;
    throw this.error(
      `expected ${what} in columns ${from + 1} to ${to}, but found ${show(text.slice(first, end))}`,
      atom,
    );
  }

  numbers(from: number, to: number, what: string): Float64Array {
    const values = new Float64Array(this.count);
    for (let atom = 0; atom < values.length; atom++) values[atom] = this.number(atom, from, to, what);
    return values;
  }

  coordinates(): Float64Array {
    const { text } = this.#lines;
    const { starts, ends } = this.#records;
    const values = new Float64Array(3 * this.count);
    const isDigit = (at: number): boolean => text.charCodeAt(at) >= 48 && text.charCodeAt(at) <= 57;
    for (let atom = 0; atom < this.count; atom++) {
      const start = starts[atom]!;
      if (ends[atom]! - start < END_OF_COORDINATES)
        throw this.error(
          "the record ends before its coordinates do, in column 54; it may be cut short",
          atom,
        );
      // Such a record would parse, but without the sign or first digit of x.
      if (text.charCodeAt(start + 30) > SPACE && (isDigit(start + 29) || text[start + 29] === "-"))
        throw this.error("x starts before its column, which is 31", atom);
      for (let axis = 0; axis < 3; axis++) {
        const from = 30 + 8 * axis;
        const value = this.number(atom, from, from + 8, "a coordinate");
        if (Number.isNaN(value))
          throw this.error(`columns ${from + 1} to ${from + 8} have no ${"xyz"[axis]}`, atom);
        values[3 * atom + axis] = value;
      }
    }
    return values;
  }
}

/** Past 9999, programs write hybrid-36, hexadecimal, a fifth digit in place of the insertion code, or asterisks. */
function readResidueNumbers(fields: Fields, insertion: (string | null)[]): Float64Array {
  const texts = fields.texts(22, 26);
  const numbers = new Float64Array(fields.count);
  let hexadecimal = false;
  let value = Number.NaN;
  for (let atom = 0; atom < texts.length; atom++) {
    const text = texts[atom] as string | null;
    if (text === null || text[0] === "*") value = Number.NaN;
    else if (text !== texts[atom - 1]) {
      const inHex = /^[\da-f]{4}$/i.test(text) ? Number.parseInt(text, 16) : 0;
      hexadecimal =
        inHex > 9999 && (hexadecimal || (value === 9999 && inHex === 10_000) || /^\d.*[a-f]/i.test(text));
      value = hexadecimal
        ? inHex
        : text.length === 4 && text > "9999"
          ? decodeHybrid36(text)
          : toInteger(text);
      if (Number.isNaN(value))
        throw fields.error(`expected a residue number in columns 23 to 26, but found ${show(text)}`, atom);
    }
    const fifth = value >= 1000 && insertion[atom] ? toInteger(insertion[atom]!) : Number.NaN;
    numbers[atom] = fifth >= 0 ? 10 * value + fifth : value;
    if (fifth >= 0) insertion[atom] = null;
  }
  return numbers;
}

/** Columns 77 to 80. A charge is `2+` by the standard, and `+2` or a bare `2` from some programs. */
function readTail(tail: string): { nuclide?: Nuclide | undefined; charge: number } {
  const [, symbol = "", rest = ""] = /^\s*([a-z]*)\s*(.*?)\s*$/i.exec(tail) ?? [];
  const nuclide = NO_ELEMENT.has(symbol.toUpperCase()) ? NO_NUCLIDE : toNuclide(symbol);
  const signed = /^(?:\d?[+-]|[+-]\d)$/.test(rest);
  // Files from before 1996 have the number of the line here.
  if (!signed) return { nuclide, charge: nuclide && /^\d$/.test(rest) ? Number(rest) : 0 };
  const size = Number(/\d/.exec(rest) ?? 1);
  return { nuclide, charge: rest.includes("-") ? 0 - size : size };
}

function readElements(
  fields: Fields,
  residues: readonly (string | null)[],
  lines: Lines,
): Pick<Sites, "atomicNumbers" | "charge" | "isotope"> {
  const atomicNumbers = new Uint8Array(fields.count);
  const [charge, isotope] = [new Float64Array(fields.count), new Float64Array(fields.count)];
  const before = fields.raw(74, 76);
  const known = new Map<string, ReturnType<typeof readTail>>();
  let guess: ((atom: number) => Nuclide) | undefined;
  fields.raw(76, 80).forEach((written, atom) => {
    // Some programs start a symbol of two letters one column early.
    const early = before[atom] !== "  " && /^ [a-z]{2}\s*$/i.test(before[atom] + written);
    const tail = early ? before[atom] + written : written;
    if (!known.has(tail)) known.set(tail, readTail(tail));
    const stated = known.get(tail)!;
    if (!stated.nuclide && !guess) {
      lines.warn(
        "columns 77 and 78 give no element, so elements are taken from the names of the atoms",
        fields.line(atom),
      );
      guess = elementGuesser(fields, residues);
    }
    const nuclide = stated.nuclide ?? guess!(atom);
    atomicNumbers[atom] = nuclide.z;
    isotope[atom] = nuclide.isotope;
    charge[atom] = stated.charge;
  });
  return { atomicNumbers, charge, isotope };
}

function elementGuesser(fields: Fields, residues: readonly (string | null)[]): (atom: number) => Nuclide {
  const names = fields.raw(12, 16);
  const aligned = names.some((name) => name[0] === " ");
  const known = new Map<string, Nuclide | undefined>();
  return (atom) => {
    const [name, residue] = [names[atom]!, residues[atom] ?? ""];
    if (!known.has(name + residue)) known.set(name + residue, elementOfName(name, residue, aligned));
    const nuclide = known.get(name + residue);
    if (nuclide) return nuclide;
    throw fields.error(
      `the name ${show(name)} does not tell the element; give its symbol in columns 77 and 78`,
      atom,
    );
  };
}

/** `entry` is the id of the entry, which old files repeat where the segment now is. */
export function readAtoms(records: AtomRecords, entry: string | undefined, lines: Lines): Sites {
  const fields = new Fields(lines, records);
  const coordinates = fields.coordinates();
  // Simulation programs give the name of a residue a fourth column.
  const residue = fields.texts(17, 21);
  const insertion = fields.texts(26, 27);
  const segments = fields.raw(72, 76);
  const sites: Sites = {
    ...readElements(fields, residue, lines),
    coordinates,
    line: (atom) => fields.line(atom),
    name: fields.texts(12, 16),
    group: records.starts.map((start) =>
      (lines.text.charCodeAt(start) | SPACE) === 104 ? "HETATM" : "ATOM",
    ),
    alternate: fields.texts(16, 17),
    residue,
    chain: fields.texts(21, 22),
    number: readResidueNumbers(fields, insertion),
    insertion,
    occupancy: fields.numbers(54, 60, "the occupancy"),
    bFactor: fields.numbers(60, 66, "the B factor"),
    segment: segments.map((segment) =>
      segment === "    " || segment === entry ? null : segment.trim() || null,
    ),
  };
  return { ...sites, labelChain: unnamedChains(sites, records.breaks) };
}

/** Labels for the pieces between TER records, if nothing else tells two polymers apart, as in files for Amber. */
function unnamedChains({ group, chain, segment }: Sites, breaks: readonly number[]): string[] | undefined {
  const same = (column: Sites["chain"], atom: number): boolean => column![atom] === column![atom - 1];
  if (!breaks.some((atom) => group![atom] === "ATOM" && same(chain, atom) && same(segment, atom)))
    return undefined;
  const label = (k: number): string =>
    (k < 26 ? "" : label(Math.floor(k / 26) - 1)) + String.fromCharCode(65 + (k % 26));
  const starts = new Set(breaks);
  let pieces = 0;
  let current = "";
  return chain!.map((_, atom) => {
    if (atom === 0 || starts.has(atom) || !same(chain, atom)) current = label(pieces++);
    return current;
  });
}
