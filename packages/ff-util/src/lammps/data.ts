// The data file, for `atom_style full`.
import { ForcefieldError } from "../error.js";
import type { EnergyExpression } from "../expression/types.js";
import { extent, type LammpsBox, MARGIN, wrap } from "./box.js";
import { commented, numbers } from "./text.js";
import type { KindStyle } from "./valence.js";

export const DATA_FILE = "structure.dat";

/** The terms of one kind, by LAMMPS's name for it. */
export interface Kind extends KindStyle {
  readonly name: "bond" | "angle" | "dihedral" | "improper";
  readonly typeCount: number;
  readonly atoms: Uint32Array;
  readonly type: Uint32Array;
}

export interface DataFile {
  readonly title: string;
  readonly kinds: readonly Kind[];
  readonly box: LammpsBox | undefined;
  readonly triclinic: boolean;
  readonly velocities: Float64Array | undefined;
}

/** Joins lines a few thousand at a time, so that the pieces of millions never live at once. */
function rows(count: number, line: (place: number) => string): string[] {
  const blocks: string[] = [];
  for (let start = 0; start < count; start += 4096) {
    const block: string[] = [];
    for (let place = start; place < Math.min(count, start + 4096); place++) block.push(line(place));
    blocks.push(block.join("\n"));
  }
  return blocks;
}

function termRows({ atoms, type }: Kind): string[] {
  const size = atoms.length / type.length;
  return rows(type.length, (term) => {
    let line = `${term + 1} ${type[term]! + 1}`;
    for (let at = size * term; at < size * (term + 1); at++) line += ` ${atoms[at]! + 1}`;
    return line;
  });
}

export function dataFile(
  expression: EnergyExpression,
  { title, kinds, box, triclinic, velocities }: DataFile,
): string {
  const { coordinates, charges, molecules, particleType, particleTypes } = expression;
  const count = charges.length;
  const vector = (all: Float64Array, i: number): [number, number, number] => [
    all[3 * i]!,
    all[3 * i + 1]!,
    all[3 * i + 2]!,
  ];
  const bounds = box
    ? [box.lx, box.ly, box.lz].map((length) => numbers(0, length))
    : extent(coordinates).map(([low, high]) => numbers(low - MARGIN, high + MARGIN));
  const header = [
    `${count} atoms`,
    `${particleTypes.length} atom types`,
    ...kinds.flatMap(({ name, type, typeCount }) => [
      `${type.length} ${name}s`,
      `${typeCount} ${name} types`,
    ]),
    "",
    ...["xlo xhi", "ylo yhi", "zlo zhi"].map((names, axis) => `${bounds[axis]} ${names}`),
    ...(box && triclinic ? [`${numbers(box.xy, box.xz, box.yz)} xy xz yz`] : []),
  ];
  const masses = particleTypes.map(({ name, mass }, place) => {
    if (mass > 0) return commented(numbers(place + 1, mass), name);
    throw new ForcefieldError(
      `LAMMPS needs a mass above 0, but atom type ${name} has ${mass}. Give it one in atom_types.`,
    );
  });
  const atoms = rows(count, (i) => {
    const position = box ? wrap(box, ...vector(coordinates, i)) : vector(coordinates, i);
    const type = particleType[i]! + 1;
    return numbers(i + 1, molecules[i]! + 1, type, charges[i]!, ...position);
  });
  const sections: [string, string[]][] = [
    [commented("", title), header],
    ["Masses", masses],
    ...kinds.flatMap((kind) => kind.sections),
    ["Atoms # full", atoms],
    ["Velocities", velocities ? rows(count, (i) => numbers(i + 1, ...vector(velocities, i))) : []],
    ...kinds.map((kind): [string, string[]] => [
      `${kind.name.charAt(0).toUpperCase()}${kind.name.slice(1)}s`,
      termRows(kind),
    ]),
  ];
  return sections
    .flatMap(([heading, lines]) => (lines.length > 0 ? [heading, "", ...lines, ""] : []))
    .join("\n");
}
