import { html, type TemplateResult } from "lit";
import "../../src/elements/criterion.js";

const fields = ["formula", "mass", "name"];
const value = ["with", "mass", "between", "16", "46"];

export const demo = {
  title: "Criterion",
  description: "One clause of a search. The second value shows only when the operator needs it.",
  render: (): TemplateResult => html`<seamm-criterion .fields=${fields} .value=${value}></seamm-criterion>`,
};
