import { html, type TemplateResult } from "lit";
import "../../src/elements/scrolled-columns.js";

const columns = [
  { title: "Point" },
  { title: "r (Å)", align: "right" },
  { title: "Lennard-Jones energy (kJ/mol)", align: "right" },
];
const rows = Array.from({ length: 10_000 }, (_, index) => {
  const r = 3.2 + index / 2000;
  return [index + 1, r.toFixed(4), (4 * ((3.4 / r) ** 12 - (3.4 / r) ** 6)).toFixed(5)];
});

export const demo = {
  title: "Scrolled columns",
  description: "10,000 rows under a fixed header. Click a title to sort.",
  render: (): TemplateResult =>
    html`<seamm-scrolled-columns label="Pair potential" sortable .columns=${columns} .rows=${rows}></seamm-scrolled-columns>`,
};
