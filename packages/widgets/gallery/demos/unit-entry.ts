import { html, type TemplateResult } from "lit";
import "../../src/elements/unit-entry.js";
import "../../src/elements/field-group.js";

export const demo = {
  title: "Unit entry",
  description: "Change the unit and the number follows. A wrong dimension is flagged at once.",
  render: (): TemplateResult => html`
    <seamm-field-group>
      <seamm-unit-entry label="Energy" value="1" unit="E_h"></seamm-unit-entry>
      <seamm-unit-entry label="Temperature" value="$T" unit="K" help="An expression is never converted."></seamm-unit-entry>
      <seamm-unit-entry label="Temperature step" value="10" unit="K" difference></seamm-unit-entry>
      <seamm-unit-entry label="Pressure" value="1" unit="nm" dimension="atm"></seamm-unit-entry>
    </seamm-field-group>`,
};
