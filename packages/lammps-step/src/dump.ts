// LAMMPS's dump files and `fix ave/time` tables.
import type { LammpsBox } from "@seamm-ts/ff-util";

/** The lines of a frame before its atoms. */
export const DUMP_HEADING = 9;

/** One frame of a dump whose atoms are sorted by id. */
export interface Frame {
  readonly step: number;
  readonly origin: readonly number[];
  readonly box: LammpsBox;
  has(column: string): boolean;
  /** The three columns from the named one on, for each atom in turn. */
  vectors(first: string): Float64Array;
}

/** A tilted box is given by the bounds of all its corners. */
function readBox(lines: readonly string[]): Pick<Frame, "origin" | "box"> {
  const [[x0 = 0, x1 = 0, xy = 0] = [], [y0 = 0, y1 = 0, xz = 0] = [], [z0 = 0, z1 = 0, yz = 0] = []] =
    lines.map((line) => line.trim().split(/\s+/).map(Number));
  const [left, right] = [Math.min(0, xy, xz, xy + xz), Math.max(0, xy, xz, xy + xz)];
  return {
    origin: [x0 - left, y0 - Math.min(0, yz), z0],
    box: { lx: x1 - right - (x0 - left), ly: y1 - y0 - Math.abs(yz), lz: z1 - z0, xy, xz, yz },
  };
}

export function* readDump(text: string, name: string, atoms: number): Generator<Frame> {
  const lines = text.trimEnd().split("\n");
  for (let at = 0; at + DUMP_HEADING < lines.length; at += DUMP_HEADING + atoms) {
    const count = Number(lines[at + 3]);
    if (count !== atoms)
      throw new Error(
        `LAMMPS has ${count} atoms in ${name}, but started with ${atoms}. Atoms cannot be added or removed`,
      );
    const columns = lines[at + 8]!.trim().split(/\s+/).slice(2);
    const rows = lines
      .slice(at + DUMP_HEADING, at + DUMP_HEADING + atoms)
      .map((line) => line.trim().split(/\s+/));
    const vectors = (first: string): Float64Array => {
      const [values, from] = [new Float64Array(3 * atoms), columns.indexOf(first)];
      for (let k = 0; k < values.length; k++) values[k] = Number(rows[Math.floor(k / 3)]?.[from + (k % 3)]);
      if (from >= 0 && values.every(Number.isFinite)) return values;
      throw new Error(`${name}, from line ${at + 10}: "${first}" is missing or not a number`);
    };
    yield {
      step: Number(lines[at + 1]),
      ...readBox(lines.slice(at + 5, at + 8)),
      has: (it) => columns.includes(it),
      vectors,
    };
  }
}

/** The columns of a `.trj` file, by the names given, after that of the step. */
export function readTable(text: string, names: readonly string[]): Map<string, Float64Array> {
  const lines = text
    .trimEnd()
    .split("\n")
    .filter((line) => /^\s*\d/.test(line));
  const columns = names.map(() => new Float64Array(lines.length));
  for (const [row, line] of lines.entries()) {
    const words = line.trim().split(/\s+/);
    for (const [k, column] of columns.entries()) {
      column[row] = Number(words[k + 1]);
      if (!Number.isFinite(column[row]))
        throw new Error(`LAMMPS gave ${names[k]} = ${words[k + 1]} at step ${words[0]}`);
    }
  }
  return new Map(names.map((name, k) => [name, columns[k]!]));
}
