import { expect, it } from "vitest";
import {
  choice,
  defineStep,
  dictionary,
  Flowchart,
  integer,
  Node,
  optional,
  quantity,
  Registry,
  text,
} from "../src/index.js";
import { describeFlowchart } from "../src/node/index.js";

const run = () => {
  throw new Error("nothing is to run");
};
const heat = defineStep({
  name: "Heat",
  description: "Heats it.",
  parameters: {
    how: choice({ fast: "at once", slow: "by a ramp" }),
    rate: quantity("automatic", "K/ps", { words: ["automatic"], when: { how: ["slow"] } }),
    T: quantity(300, "K", { key: "temperature" }),
    seed: optional(integer()),
    notes: dictionary(text()),
  },
  results: { T: { description: "temperature", property: "T" } },
  run,
});
const group = defineStep({
  name: "Group",
  description: "Holds steps.",
  subflowchart: "org.molssi.seamm",
  run,
});

it("describes each step with the settings that apply, and runs none", async () => {
  const chart = new Flowchart().add(
    heat({ T: "25 degC", rate: 5 }),
    group([heat({ how: "slow", notes: { a: "x", b: "y" } }), heat({ how: "$how", rate: 2, T: "$T" })]),
    new Node({ name: "Heet" }),
  );
  expect(await describeFlowchart(chart, { registry: new Registry().add(heat) })).toBe(`Step 1: Heat
  Heats it.
    how          at once
    temperature  25.0 degC
Step 2: Group
  Holds steps.
  Step 2.1: Heat
    Heats it.
      how          by a ramp
      rate         automatic
      temperature  300.0 K
      notes        a: x
                   b: y
  Step 2.2: Heat
    Heats it.
      how          $how
      rate         2.0 K/ps
      temperature  $T K
Step 3: Heet
  It cannot run: unknown step "Heet"; did you mean "Heat"?`);
});
