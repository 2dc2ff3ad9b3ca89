// Runs in the page, and lets a test set and read a form's value.
import type { Stored, Value } from "@seamm-ts/seamm-core";
import type { ParameterForm } from "../src/elements/parameter-form.js";
import "../src/elements/parameter-form.js";
import { type Packed, pack, unpack } from "./packed.js";

type Parameters = Readonly<Record<string, Stored>>;
let given: Parameters = {};
const form = (): ParameterForm => document.querySelector("seamm-parameter-form")!;
const events: string[] = [];
for (const type of ["input", "change"]) document.addEventListener(type, () => events.push(type));

export const remote = {
  async show(
    step: ParameterForm["step"],
    entries: readonly [string, Packed, string | null][],
  ): Promise<void> {
    given = Object.fromEntries(
      entries.map(([key, value, units]) => [key, { value: unpack(value) as Value, units }]),
    );
    Object.assign(form(), { step, value: given });
    await form().updateComplete;
  },
  read: () => ({
    entries: Object.entries(form().value).map(
      ([key, { value, units }]) => [key, pack(value), units] as const,
    ),
    changed: Object.keys({ ...given, ...form().value }).filter((key) => given[key] !== form().value[key]),
    problem: form().validationMessage,
    events,
  }),
};
Object.assign(globalThis, { remote });
