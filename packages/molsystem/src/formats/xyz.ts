// XYZ, and of extended XYZ the cell, the charge and the multiplicity.
import { createStructure } from "../create.js";
import { LAST_ELEMENT } from "../elements.js";
import type { Structure } from "../structure.js";
import type { Format } from "./format.js";
import { orient } from "./lattice.js";
import { type Lines, show, toInteger, toNuclide, toNumber, words } from "./lines.js";

const KEY_VALUE = /(?<![^\s,;])(\w+)\s*=\s*(?:"([^"]*)"|'([^']*)'|\{([^{}]*)\}|(\[[^=A-Za-z]*\]|[^\s,;]+))/g;

/** What the comment line of a frame says. */
interface Header {
  readonly name?: string;
  readonly lattice?: number[];
  readonly charge?: number;
  readonly multiplicity?: number;
  /** The positions of the element and of x among the words of an atom's line. */
  readonly species: number;
  readonly position: number;
}

function readLattice(keys: ReadonlyMap<string, string>, comment: string, lines: Lines): number[] | undefined {
  const text = keys.get("lattice");
  if (text === undefined && !/\blattice\s*=/i.test(comment)) return undefined;
  const items = (list: string): string[] => words(list.replace(/[[\],]/g, " "));
  const lattice = items(text ?? "").map(toNumber);
  if (lattice.length !== 9 || lattice.some(Number.isNaN)) {
    throw lines.error(`Lattice must be nine numbers in quotes, but is ${show(text ?? "")}`);
  }
  const periodic = items(keys.get("pbc") ?? "T").map((flag) => !/^[f0]/i.test(flag));
  if (periodic.every(Boolean)) return lattice;
  if (periodic.includes(true)) {
    throw lines.error(
      'only cells that are periodic in all directions are supported; set pbc="T T T" or "F F F"',
    );
  }
  lines.warn("the Lattice is left out, since pbc says that it is not periodic");
  return undefined;
}

function readColumns(properties: string, lines: Lines): Pick<Header, "species" | "position"> {
  const fields = properties.split(":");
  const starts = new Map<string, number>();
  for (let k = 0, start = 0; k < fields.length; start += toInteger(fields[k + 2]), k += 3) {
    starts.set(fields[k]!.toLowerCase(), start);
  }
  const species = starts.get("species") ?? starts.get("z");
  const position = starts.get("pos");
  if (species === undefined || position === undefined || Number.isNaN(species + position)) {
    throw lines.error(`Properties must name species:S:1 and pos:R:3, but is ${show(properties)}`);
  }
  const unread = [...starts.keys()].filter((name) => !["species", "z", "pos"].includes(name));
  if (unread.length > 0) lines.warn(`these columns are not read: ${unread.join(", ")}`);
  return { species, position };
}

function readHeader(comment: string, lines: Lines): Header {
  const keys = new Map<string, string>();
  for (const [, key, ...values] of comment.matchAll(KEY_VALUE)) {
    keys.set(key!.toLowerCase(), values.find((value) => value !== undefined)!);
  }
  // A comment is free text, in which "charge=Mulliken" says nothing about the net charge.
  const number = (...names: string[]): number | undefined =>
    names.map((name) => toNumber(keys.get(name))).find((value) => !Number.isNaN(value));
  const properties = keys.get("properties");
  return {
    name: properties || keys.has("lattice") ? keys.get("name") : comment.trim(),
    lattice: readLattice(keys, comment, lines),
    charge: number("charge", "total_charge"),
    multiplicity: number("multiplicity", "spin_multiplicity", "mult"),
    ...(properties ? readColumns(properties, lines) : { species: 0, position: 1 }),
  };
}

/** An element given as a symbol, an atomic number, or a label such as `C12`. */
function readElement(word: string, lines: Lines): { z: number; isotope: number } {
  const nuclide = toNuclide(word) ?? toNuclide(/^([a-z]{1,2})_?\d+$/i.exec(word)?.[1] ?? "");
  if (nuclide) return nuclide;
  const z = toInteger(word);
  if (z >= 1 && z <= LAST_ELEMENT) return { z, isotope: 0 };
  throw lines.error(`${show(word)} is not an element symbol or an atomic number`);
}

function readFrame(count: number, lines: Lines): Structure {
  const countLine = lines.number;
  const { name, lattice, charge, multiplicity, species, position } = readHeader(lines.next() ?? "", lines);
  const atomicNumbers: number[] = [];
  const isotopes: number[] = [];
  const values: number[] = [];
  for (let atom = 0; atom < count; atom++) {
    const line = lines.nextFilled();
    if (line === undefined) {
      throw lines.error(
        `the file ends after ${atom} of the ${count} atoms that line ${countLine} announces ` +
          "(the line after the count is a comment)",
      );
    }
    const fields = words(line);
    for (let k = 0; k < 3; k++) {
      const value = toNumber(fields[position + k]);
      if (Number.isNaN(value)) {
        throw lines.error(
          `expected an element and x, y, z for atom ${atom + 1} of ${count}, but found ${show(line)}`,
        );
      }
      values.push(value);
    }
    const { z, isotope } = readElement(fields[species] ?? "", lines);
    atomicNumbers.push(z);
    isotopes.push(isotope);
  }
  const coordinates = Float64Array.from(values);
  return lines.check(countLine + 1, () =>
    createStructure({
      ...(name && { systemName: name }),
      atomicNumbers,
      ...(lattice ? orient(lattice, coordinates) : { coordinates }),
      ...(isotopes.some(Boolean) && { attributes: { isotope: Float64Array.from(isotopes) } }),
      charge,
      multiplicity,
    }),
  );
}

function read(lines: Lines): Structure[] {
  const frames: Structure[] = [];
  for (let line = lines.nextFilled(); line !== undefined; line = lines.nextFilled()) {
    const count = toInteger(line);
    if (!(count >= 0)) {
      const hint = frames.length > 0 ? "; is the count of the frame before it too small?" : "";
      throw lines.error(`expected the number of atoms, but found ${show(line)}${hint}`);
    }
    frames.push(readFrame(count, lines));
  }
  return frames;
}

export const xyz: Format = {
  name: "xyz",
  extensions: ["xyz", "extxyz"],
  detect: (start) => /^\s*\d+[ \t]*\n/.test(start),
  read,
};
