import { html, type TemplateResult } from "lit";
import "../../src/elements/periodic-table.js";

const chosen = ["H", "C", "O"];
const unavailable = "Fr Ra Lr Rf Db Sg Bh Hs Mt Ds Rg Cn Nh Fl Mc Lv Ts Og".split(" ");
const colors = { Tc: "var(--danger)", Pm: "var(--danger)" };

export const demo = {
  title: "Periodic table",
  description: "Choose one element or many. Arrow keys move, and Space chooses.",
  render: (): TemplateResult =>
    html`<seamm-periodic-table label="Elements" .value=${chosen} .disabledElements=${unavailable} .colors=${colors}></seamm-periodic-table>`,
};
