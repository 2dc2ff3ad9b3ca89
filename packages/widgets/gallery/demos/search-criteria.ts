import { html, type TemplateResult } from "lit";
import "../../src/elements/search-criteria.js";

const inclusions = ["with", "without", "and", "or", "(", ")"];
const operators = { name: ["is", "contains"], mass: ["<", ">", "between"] };
const fields = Object.keys(operators);
const value = [
  ["with", "mass", "<", "100", ""],
  ["(", "", "", "", ""],
  ["with", "name", "contains", "ol", ""],
  ["or", "", "", "", ""],
  ["with", "name", "is", "water", ""],
  [")", "", "", "", ""],
];

export const demo = {
  title: "Search criteria",
  description: "Clauses that can be grouped. Parentheses must balance.",
  render: (): TemplateResult =>
    html`<seamm-search-criteria label="Find molecules" .inclusions=${inclusions} .fields=${fields} .operators=${operators} .value=${value}></seamm-search-criteria>`,
};
