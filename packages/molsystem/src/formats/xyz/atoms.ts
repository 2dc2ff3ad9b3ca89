// The lines of a frame's atoms, in the columns that `Properties` names.
import { atomMasses } from "../../composition.js";
import { LAST_ELEMENT } from "../../elements.js";
import type { AtomColumns } from "../../select.js";
import type { Column, Structure } from "../../structure.js";
import type { Lines } from "../lines.js";
import { show } from "../wording.js";
import { type Nuclide, toInteger, toNuclide, toNumber, words } from "../words.js";
import { type Comment, warnUnturned } from "./comment.js";
import { ASE_VELOCITY, bareName, ELECTRON_VOLT, NO_TEXT } from "./conventions.js";

const PLAIN_COLUMNS = "species:S:1:pos:R:3";
/** A database has columns of these names, so no attribute can. */
const DATABASE_COLUMNS = /^(id|atno|atom|configuration|[xyz])$/i;
const MOST_COLUMNS = 10_000;

interface Field {
  readonly name: string;
  /** String, real, integer or logical. */
  readonly kind: string;
  /** The position of its first word in a line, and how many it has. */
  readonly start: number;
  readonly width: number;
  readonly values: (string | number)[];
}

function parseFields(columns: string, lines: Lines): Field[] {
  const parts = columns.split(":");
  const fields: Field[] = [];
  for (let k = 0, start = 0; k < parts.length; k += 3) {
    const [name = "", kind = "", width] = [parts[k], parts[k + 1]?.toUpperCase(), toInteger(parts[k + 2])];
    if (!name || !/^[SRIL]$/.test(kind) || !(width >= 1 && start + width <= MOST_COLUMNS)) {
      throw lines.error(
        `Properties must list name:type:count, as in ${PLAIN_COLUMNS}, but is ${show(columns)}`,
      );
    }
    fields.push({ name, kind, start, width, values: [] });
    start += width;
  }
  return fields;
}

/** Removes the first field that has one of these names, in their order. */
function take(fields: Field[], width: number, ...names: string[]): Field | undefined {
  for (const name of names) {
    const position = fields.findIndex((field) => field.width === width && field.name.toLowerCase() === name);
    if (position >= 0) return fields.splice(position, 1)[0];
  }
  return undefined;
}

/** An element given as a symbol, an atomic number, or a label such as `C12`. */
function readElement(word: string, lines: Lines): Nuclide {
  const nuclide = toNuclide(word) ?? toNuclide(/^([a-z]{1,2})_?\d+$/i.exec(word)?.[1] ?? "");
  if (nuclide) return nuclide;
  const z = toInteger(word);
  if (z >= 1 && z <= LAST_ELEMENT) return { z, isotope: 0 };
  throw lines.error(`${show(word)} is not an element symbol or an atomic number`);
}

function readField({ name, kind, start, width, values }: Field, row: readonly string[], lines: Lines): void {
  for (let k = start; k < start + width; k++) {
    const word = row[k];
    if (word === undefined)
      throw lines.error(`the line ends before the column "${name}" that Properties names`);
    const value = kind === "S" ? word : kind === "L" ? Number(/^[t1]/i.test(word)) : toNumber(word);
    if (Number.isNaN(value) && !/^[-+]?nan$/i.test(word)) {
      throw lines.error(`expected a number in the column "${name}", but found ${show(word)}`);
    }
    values.push(value);
  }
}

/** A field of several columns gives an attribute for each: `dipoles_1`, `dipoles_2`, `dipoles_3`. */
function toAttributes(field: Field, { lattice }: Comment, lines: Lines): [string, Column][] {
  const { name, kind, width } = field;
  let values: ArrayLike<string | number> = field.values;
  if (lattice?.turns && kind === "R" && width >= 3) {
    if (width === 3 && /(forces?|dipoles?|magmoms|momenta|velocit(y|ies))$/.test(bareName(name))) {
      values = lattice.turn(Float64Array.from(field.values, Number));
    } else warnUnturned(name, lines);
  }
  return Array.from({ length: width }, (_, k) => {
    const column = Array.from({ length: values.length / width }, (_, atom) => values[atom * width + k]!);
    return [
      width > 1 ? `${name}_${k + 1}` : name.replace(DATABASE_COLUMNS, "$&_xyz"),
      kind === "S"
        ? column.map((text) => (text === NO_TEXT ? null : text))
        : Float64Array.from(column, Number),
    ];
  });
}

/** Takes the velocities and gradients out of the fields, in our units and with the sign of a gradient. */
function takeVectors(
  fields: Field[],
  atoms: AtomColumns,
  comment: Comment,
): Pick<AtomColumns, "velocities" | "gradients"> {
  const scaled = (field: Field | undefined, factor: (atom: number) => number): Float64Array | undefined => {
    // Adding 0 turns the -0 of a negated 0 back.
    const values =
      field && Float64Array.from(field.values, (value, k) => Number(value) * factor(Math.floor(k / 3)) + 0);
    return values && (comment.lattice?.turn(values) ?? values);
  };
  const fromMomenta = (momenta: Field | undefined): Float64Array | undefined => {
    const stated = fields.find(({ name, width }) => width === 1 && /^mass(es)?$/i.test(name));
    const masses = momenta && (stated?.values ?? atomMasses(atoms as Structure));
    return scaled(momenta, (atom) => ASE_VELOCITY / Number(masses![atom]));
  };
  const gradients = scaled(take(fields, 3, "forces", "force", "ref_forces"), () => -ELECTRON_VOLT);
  const velocities =
    scaled(take(fields, 3, "velocities"), () => ASE_VELOCITY) ??
    scaled(take(fields, 3, "velo", "vel"), () => 1) ??
    fromMomenta(take(fields, 3, "momenta"));
  return { ...(velocities && { velocities }), ...(gradients && { gradients }) };
}

/** The atoms that follow the comment line. */
export function readAtoms(count: number, comment: Comment, lines: Lines): AtomColumns {
  const commentLine = lines.number;
  const columns = comment.columns ?? PLAIN_COLUMNS;
  const fields = parseFields(columns, lines);
  const [symbols, numbers] = [take(fields, 1, "species"), take(fields, 1, "z")];
  const [species, position] = [symbols ?? numbers, take(fields, 3, "pos", "positions")];
  if (!species || !position)
    throw lines.error(`Properties must name species:S:1 and pos:R:3, but is ${show(columns)}`);
  const named = fields.reduce((total, { width }) => total + width, symbols && numbers ? 5 : 4);
  const elements: number[] = [];
  const isotopes: number[] = [];
  for (let atom = 0; atom < count; atom++) {
    const line = lines.nextFilled();
    if (line === undefined) {
      throw lines.error(
        `the file ends after ${atom} of the ${count} atoms that line ${commentLine - 1} announces ` +
          "(the line after the count is a comment)",
      );
    }
    const row = words(line);
    for (let k = 0; k < 3; k++) {
      const value = toNumber(row[position.start + k]);
      if (Number.isNaN(value)) {
        throw lines.error(
          `expected an element and x, y, z for atom ${atom + 1} of ${count}, but found ${show(line)}`,
        );
      }
      position.values.push(value);
    }
    const { z, isotope } = readElement(row[species.start] ?? "", lines);
    elements.push(z);
    isotopes.push(isotope);
    for (const field of fields) readField(field, row, lines);
    if (row.length > named) lines.warn("columns that no Properties key names are not read");
  }
  const given = Float64Array.from(position.values as number[]);
  const heavy: [string, Column][] = isotopes.some(Boolean) ? [["isotope", Float64Array.from(isotopes)]] : [];
  const atoms = {
    atomicNumbers: Uint8Array.from(elements),
    coordinates: comment.lattice?.turn(given) ?? given,
  };
  const vectors = lines.check(commentLine, () =>
    takeVectors(fields, { ...atoms, attributes: Object.fromEntries(heavy) }, comment),
  );
  const attributes = [...heavy, ...fields.flatMap((field) => toAttributes(field, comment, lines))];
  return {
    ...atoms,
    ...vectors,
    ...(attributes.length > 0 && { attributes: Object.fromEntries(attributes) }),
  };
}
