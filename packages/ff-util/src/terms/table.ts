// The rows of one kind of section, in canonical order and our units.
import type { RowSource } from "../expression/types.js";
import { errorAt, quote, type Section } from "../frc/document.js";
import { currentRows, type Keyed, type RawRow, readNumber } from "../frc/rows.js";
import { type KindDefinition, sizeOf, TERMS } from "./definitions.js";
import { type Modifiers, readModifiers } from "./modifiers.js";
import { type Combination, type NonbondForm, transformNonbond } from "./nonbond.js";
import { makeCanonical } from "./symmetry.js";

export interface Row {
  readonly source: RowSource;
  readonly values: readonly number[];
  readonly equation?: string;
  readonly combination?: Combination;
  readonly writtenAs?: NonbondForm;
}

export interface Table {
  readonly kind: string;
  readonly definition: KindDefinition;
  /** By canonical types, joined with blanks. The centre of an out-of-plane term is second. */
  readonly rows: ReadonlyMap<string, Row>;
}

export function swapHalves(values: readonly number[]): number[] {
  const half = values.length / 2;
  return [...values.slice(half), ...values.slice(0, half)];
}

function nonbondValues(
  kind: string,
  values: readonly number[],
  form: NonbondForm | undefined,
): readonly number[] {
  if (values.some((value) => value < 0)) throw new RangeError("nonbond parameters cannot be negative.");
  if (!form) return values;
  return transformNonbond(
    [values[0]!, values[1]!],
    { form },
    { form: kind === "nonbond(9-6)" ? "rmin-eps" : "sigma-eps" },
  );
}

function readRow(kind: string, definition: KindDefinition, modifiers: Modifiers, raw: RawRow): Keyed<Row> {
  const { term, columns, halves, centreThird } = definition;
  const { words, ...place } = raw;
  const fail = (message: string): Error => errorAt(raw.file, raw.line, message);
  const [names, size, tabulated] = [Object.keys(columns), sizeOf(term), kind === "tabulated_angle"];
  const given = words.slice(size + Number(tabulated));
  // An increment's two halves are opposite, so one cannot stand for both.
  const half = halves && term !== "bond increment" && 2 * given.length === names.length;
  if (given.length !== names.length && !half) {
    const expected = `${size === 1 ? "a type" : `${size} types`}, then ${tabulated ? "Eqn, " : ""}${names.join(", ")}`;
    throw fail(`a row of ${kind} has ${expected}, but this has ${quote(words.join(" "))}.`);
  }
  let values: readonly number[] = given.map(
    (word, k) => readNumber(word, names[k]!, raw) * modifiers.factors[k]!,
  );
  if (half) values = [...values, ...values];
  if (term === "bond increment" && words[0] === words[1] && values[0] !== values[1]) {
    throw fail(
      "the two increments differ, but the two types are the same, so neither end can be told from the other.",
    );
  }
  if (term === "nonbond") {
    try {
      values = nonbondValues(kind, values, modifiers.form);
    } catch (error) {
      throw fail((error as Error).message);
    }
  }
  const equation = tabulated ? modifiers.equations.get(words[size]!) : undefined;
  if (tabulated && !equation) throw fail(`this section has no "@equation ${words[size]} = ...".`);

  const { types, reversed } = makeCanonical(
    centreThird ? "centre-third" : TERMS[term].symmetry,
    words.slice(0, size),
  );
  const key = centreThird ? [types[0], types[2], types[1], types[3]] : types;
  const value: Row = {
    source: { ...place, types },
    values: reversed && halves ? swapHalves(values) : values,
    equation,
    combination: modifiers.combination,
    writtenAs: modifiers.form,
  };
  return { key: key.join(" "), value };
}

export function readTable(
  kind: string,
  definition: KindDefinition,
  sections: readonly Section[],
  version?: string,
): Table {
  const rows = currentRows(sections, version, (section) => {
    const modifiers = readModifiers(section, definition);
    return (row) => readRow(kind, definition, modifiers, row);
  });
  return { kind, definition, rows };
}
