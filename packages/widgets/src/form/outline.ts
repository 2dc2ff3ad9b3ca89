// Which fields a form shows, and where.
import type { Condition, FieldDescription, Plain, Stored } from "@seamm-ts/seamm-core";
import { read } from "./reading.js";

type Descriptions = Readonly<Record<string, FieldDescription>>;

/** A parameter that applies. */
export interface Row {
  readonly key: string;
  readonly label: string;
  readonly field: FieldDescription;
  readonly group: string;
  /** How many of the fields above it control it, one through another. */
  readonly depth: number;
  readonly problem: string;
}

export interface Outline {
  /** Group by group, with each dependent field under the one that controls it. */
  readonly rows: readonly Row[];
  /** Whether a condition holds, or could once the expressions are evaluated. */
  mayHold(condition: Condition | undefined): boolean;
}

/** A field's own label, or its key in words: `maxSteps` and `max_steps` are both "Max steps". */
export function labelOf(name: string, { label, key = name }: FieldDescription): string {
  if (label !== undefined) return label;
  const words = key
    .replace(/[_-]/g, " ")
    .replace(/(?<=[a-z]{2})[A-Z](?=[a-z])/g, (it) => ` ${it.toLowerCase()}`);
  return words.replace(/^[a-z](?=[a-z])/, (first) => first.toUpperCase());
}

export function outlineOf(fields: Descriptions, stored: (key: string) => Stored | undefined): Outline {
  /** The values that the step might see. A name is absent if that could be any. */
  const possible = new Map<string, readonly unknown[]>();
  const verdicts = (condition: Condition = {}): boolean[][] =>
    Object.entries(condition).map(
      ([name, test]) =>
        possible
          .get(name)
          ?.map((it) => ("not" in test ? !test.not.includes(it as Plain) : test.includes(it as Plain))) ?? [
          true,
          false,
        ],
    );
  const mayHold = (condition: Condition | undefined): boolean =>
    verdicts(condition).every((it) => it.includes(true));

  const shown = new Map<string, Row>();
  const groups = new Map<string, string[]>();
  const children = new Map<string, string[]>();
  const groupOf = new Map<string, string>();
  let group = "";
  for (const [name, field] of Object.entries(fields)) {
    group = field.group ?? group;
    const controllers = [...groupOf.keys()].filter(
      (other) => groupOf.get(other) === group && Object.hasOwn(field.when ?? {}, other),
    );
    groupOf.set(name, group);
    // A field's place does not depend on any value, so that nothing moves as the user types.
    const parent = controllers.at(-1);
    const [siblings, under] = parent === undefined ? [groups, group] : [children, parent];
    siblings.set(under, [...(siblings.get(under) ?? []), name]);

    const usual = read(field, undefined).value;
    if (!mayHold(field.when)) {
      possible.set(name, [usual]);
      continue;
    }
    const key = field.key ?? name;
    const { value, late, problem } = read(field, stored(key));
    if (!late) possible.set(name, verdicts(field.when).flat().includes(false) ? [value, usual] : [value]);
    const depth = (controllers.flatMap((other) => shown.get(other) ?? []).at(-1)?.depth ?? -1) + 1;
    const [, words] = field.wordsWhen?.find(([when]) => !verdicts(when).flat().includes(false)) ?? [];
    shown.set(name, {
      key,
      label: labelOf(name, field),
      field: words ? { ...field, words } : field,
      group,
      depth,
      problem,
    });
  }
  const descend = (name: string): string[] => [name, ...(children.get(name) ?? []).flatMap(descend)];
  const names = [...groups.values()].flat().flatMap(descend);
  return { rows: names.flatMap((name) => shown.get(name) ?? []), mayHold };
}
