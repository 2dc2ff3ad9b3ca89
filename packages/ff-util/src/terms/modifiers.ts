// The `@` lines of a section of parameters.
import { areCompatible, convert } from "@seamm-ts/units";
import { errorAt, quote, type Section } from "../frc/document.js";
import { readNumber } from "../frc/rows.js";
import type { KindDefinition } from "./definitions.js";
import { COMBINATIONS, type Combination, NONBOND_FORMS, type NonbondForm } from "./nonbond.js";

export interface Modifiers {
  /** What to multiply each column by, for its units and scale. */
  readonly factors: readonly number[];
  readonly form?: NonbondForm;
  readonly combination?: Combination;
  readonly equations: ReadonlyMap<string, string>;
}

const NONBOND_COLUMNS = [
  ["sigma", "rmin", "r", "a"],
  ["eps", "epsilon", "b"],
];

/** The factor from a file's units to ours. Files leave out the radians of a force constant, as Pint allows. */
function unitFactor(given: string, wanted: string): number {
  const plain = wanted.replace(/\/rad(\^\d)?$/, "");
  return convert(1, given, areCompatible(given, plain) ? plain : wanted);
}

function oneOf<Name extends string>(
  names: Record<Name, unknown>,
  word: string,
  fail: (message: string) => Error,
): Name {
  const known = Object.keys(names) as Name[];
  const found = known.find((name) => name.toLowerCase() === word.toLowerCase());
  if (!found) throw fail(`expected one of ${known.join(", ")}, not ${quote(word)}.`);
  return found;
}

export function readModifiers(
  { kind, file, modifiers }: Section,
  { term, columns }: KindDefinition,
): Modifiers {
  const lines = modifiers.map(({ text, line }) => {
    const [name = "", first = "", ...rest] = text.slice(1).replace(/\s!.*/, "").trim().split(/\s+/);
    const fail = (message: string): Error => errorAt(file, line, message);
    return { name: name.toLowerCase(), first, rest: rest.join(" "), line, fail };
  });
  const last = (wanted: string) =>
    term === "nonbond" ? lines.findLast(({ name }) => name === wanted) : undefined;
  const [type, rule] = [last("type"), last("combination")];
  const form = type && oneOf(NONBOND_FORMS, type.first, type.fail);
  const combination = rule && oneOf(COMBINATIONS, rule.first, rule.fail);

  const names = Object.keys(columns);
  const spellings = term === "nonbond" ? NONBOND_COLUMNS : names.map((name) => [name.toLowerCase()]);
  const units = form ? NONBOND_FORMS[form].units : Object.values(columns);
  const factors = { units: names.map(() => 1), scale: names.map(() => 1) };
  const equations = new Map<string, string>();
  const said = new Map<string, string>();
  for (const { name, first, rest, line, fail } of lines) {
    const [subject, value] =
      name === "type" || name === "combination" ? [name, first] : [`${name} ${first}`, rest];
    if ((said.get(subject) ?? value) !== value)
      throw fail(
        `an earlier "@${subject}" says otherwise. Each holds for the whole section, so start another.`,
      );
    said.set(subject, value);
    if (name === "units" || name === "scale") {
      const column = spellings.findIndex((known) => known.includes(first.toLowerCase()));
      if (column < 0) throw fail(`${kind} has no column ${quote(first)}. It has ${names.join(", ")}.`);
      if (name === "scale") factors.scale[column] = readNumber(rest, "the scale", { file, line });
      else {
        try {
          factors.units[column] = unitFactor(rest, units[column]!);
        } catch (error) {
          throw fail(`the units of ${first}: ${(error as Error).message}`);
        }
      }
    } else if (name === "equation") {
      const [, label, formula] = /^([^=\s]+) ?= ?(.+)$/.exec(`${first} ${rest}`) ?? [];
      if (!label || !formula) throw fail('expected "@equation name = formula".');
      equations.set(label, formula);
    } else if (name === "type" && term === "pair") {
      if (first.toLowerCase() !== "a-rho-c") throw fail(`expected the type A-Rho-C, not ${quote(first)}.`);
    } else if (term !== "nonbond" || (name !== "type" && name !== "combination")) {
      throw fail(`${quote(`@${name}`)} means nothing in ${kind}. Remove it, or make it a comment with "!".`);
    }
  }
  return {
    factors: factors.units.map((factor, k) => factor * factors.scale[k]!),
    form,
    combination,
    equations,
  };
}
