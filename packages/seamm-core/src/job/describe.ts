// What a flowchart will do, in words, before it runs.

import { isExpression } from "../expression/index.js";
import { keyOf } from "../parameters/field.js";
import { applies } from "../parameters/parameters.js";
import { fieldsOf } from "../steps/step.js";
import { str } from "../values/text.js";
import { isDictionary } from "../values/value.js";
import type { PlannedStep } from "./plan.js";
import { alignColumns, indent } from "./report.js";

/** The settings that apply, or may once an expression is known, as the file spells them. */
function settingsOf({ node: { definition, parameters } }: PlannedStep): string[][] {
  const fields = definition?.parameters ?? {};
  const { values } = parameters.resolve(definition ? fieldsOf(definition) : {}, () => undefined);
  return Object.entries(fields).flatMap(([name, field]) => {
    const { when, default: usual, units: usualUnits, words } = field.description;
    const key = keyOf(name, field);
    const stored = parameters.get(key) ?? (usual === undefined ? undefined : field.encode(usual as never));
    if (!stored || applies(when, values) === false) return [];
    if (isDictionary(stored.value))
      return [...stored.value].map(([entry, value], k) => [k === 0 ? key : "", `${entry}: ${str(value)}`]);
    const text = str(stored.value);
    if (["", "[]", "{}"].includes(text)) return [];
    const units = stored.units ?? usualUnits;
    const takesUnits = !words?.includes(text) && (isExpression(text) || !Number.isNaN(Number(text)));
    return [[key, units && takesUnits ? `${text} ${units}` : text]];
  });
}

/** Each step with its number, what it does and its settings, and then its sub-steps. */
export function describePlan(steps: readonly PlannedStep[]): string {
  return steps
    .map((step) => {
      const { label, node, problem } = step;
      const about = problem ? `It cannot run: ${problem}` : node.definition?.description;
      const parts = [about, indent(alignColumns(settingsOf(step)), 2), describePlan(step.steps)];
      return `Step ${label}: ${node.title}\n${indent(parts.filter(Boolean).join("\n"), 2)}`;
    })
    .join("\n");
}
