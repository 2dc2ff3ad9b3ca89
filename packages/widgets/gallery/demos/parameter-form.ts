import { toValue } from "@seamm-ts/seamm-core";
import { html, type TemplateResult } from "lit";
import type { ParameterForm } from "../../src/elements/parameter-form.js";
import "../../src/elements/parameter-form.js";

// As describeStep gives it.
const step: ParameterForm["step"] = {
  namespace: "org.molssi.seamm",
  name: "Anneal",
  title: "Anneal",
  parameters: {
    start: {
      kind: "quantity",
      default: 600,
      units: "K",
      above: 0,
      group: "Cooling",
      help: "The first temperature.",
    },
    drop: {
      kind: "quantity",
      default: 50,
      units: "K",
      difference: true,
      help: "How much cooler each stage is.",
    },
    thermostat: {
      kind: "choice",
      default: "Langevin",
      choices: { nose: "Nose-Hoover", Langevin: "Langevin" },
    },
    seed: { kind: "integer", default: "random", words: ["random"], when: { thermostat: ["Langevin"] } },
    quench: { kind: "flag", default: false, help: "Whether to minimise at the end." },
    components: {
      kind: "list",
      group: "Mixture",
      item: {
        kind: "record",
        fields: { SMILES: { kind: "text", default: "" }, ratio: { kind: "number", default: 1, min: 0 } },
      },
    },
    keywords: { kind: "list", editor: "keywords", item: { kind: "text", words: ["PRECISE", "GRADIENTS"] } },
    results: { kind: "dictionary" },
  },
  results: {
    density: { description: "density", units: "g/mL", property: "density#Anneal" },
    energy: { description: "energy after the quench", units: "kJ/mol", when: { quench: [true] } },
  },
};
const value = { components: { value: toValue([{ SMILES: "CCO", ratio: 1 }]), units: null } };

export const demo = {
  title: "Parameter form",
  description: "The dialog of a step, made from its definition. Type $ in a field for a variable.",
  render: (): TemplateResult =>
    html`<seamm-parameter-form .step=${step} .value=${value} .variables=${["T", "n"]} .tables=${["table1"]}></seamm-parameter-form>`,
};
