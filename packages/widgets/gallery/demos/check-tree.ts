import { html, type TemplateResult } from "lit";
import "../../src/elements/check-tree.js";

const columns = ["Units"];
const items = [
  {
    id: "Energies",
    open: true,
    children: [
      { id: "Total energy", checked: true, columns: { units: "E_h" } },
      {
        id: "Orbitals",
        open: true,
        children: [
          { id: "HOMO", columns: { units: "eV" } },
          { id: "LUMO", columns: { units: "eV" } },
        ],
      },
    ],
  },
  {
    id: "Thermochemistry",
    checked: true,
    children: [
      { id: "Enthalpy", columns: { units: "kJ/mol" } },
      { id: "Entropy", columns: { units: "J/mol/K" } },
    ],
  },
  { id: "Dipole moment", columns: { units: "debye" } },
];

export const demo = {
  title: "Check tree",
  description: "A branch follows its leaves. Arrow keys move and open, and Space checks.",
  render: (): TemplateResult =>
    html`<seamm-check-tree label="Results to keep" .columns=${columns} .items=${items}></seamm-check-tree>`,
};
