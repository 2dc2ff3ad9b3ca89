import {
  choice,
  defineStep,
  describeStep,
  flag,
  integer,
  list,
  number,
  quantity,
  record,
  text,
} from "@seamm-ts/seamm-core/parameters";
import { html, type TemplateResult } from "lit";
import "../../src/elements/parameter-form.js";

const anneal = defineStep({
  name: "Anneal",
  description: "Cools a mixture in stages.",
  parameters: {
    start: quantity(600, "K", { group: "Cooling", above: 0, help: "The first temperature." }),
    drop: quantity(50, "K", { difference: true, above: 0, help: "How much cooler each stage is." }),
    thermostat: choice(["Nose-Hoover", "Langevin"], { help: "What holds the temperature." }),
    seed: integer({ default: "random", words: ["random"], when: { thermostat: ["Langevin"] } }),
    quench: flag({ help: "Whether to minimise at the end." }),
    components: list(record({ smiles: text({ label: "SMILES" }), ratio: number({ default: 1, min: 0 }) }), {
      group: "Mixture",
    }),
    keywords: list(text({ words: ["PRECISE", "GRADIENTS"] }), { key: "extra keywords", editor: "keywords" }),
  },
  results: {
    density: { description: "density", units: "g/mL", property: "density#Anneal" },
    energy: { description: "energy after the quench", units: "kJ/mol", when: { quench: [true] } },
  },
  run() {},
});
const step = describeStep(anneal.definition);
const value = Object.fromEntries(
  anneal({ thermostat: "Langevin", components: [{ smiles: "CCO" }] }).parameters,
);

export const demo = {
  title: "Parameter form",
  description: "The dialog of a step, made from its definition. Type $ in a field for a variable.",
  render: (): TemplateResult =>
    html`<seamm-parameter-form .step=${step} .value=${value} .variables=${["T", "n"]} .tables=${["table1"]}></seamm-parameter-form>`,
};
