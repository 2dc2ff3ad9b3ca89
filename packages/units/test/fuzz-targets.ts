// The reader of units, for scripts/fuzz.ts.
import { ok } from "node:assert";
import type { FuzzTarget } from "../../../scripts/fuzz.js";
// As built, since its source takes seconds to load mathjs.
import { convert, parseQuantity } from "../dist/index.js";

export const targets: Record<string, FuzzTarget> = {
  units: {
    samples: [
      "1.5e-3 kcal/mol/Å**2",
      "2 (kg m^2 / s^(4/2))^3 per mol",
      "25 µs",
      "3 W·m⁻¹·K⁻¹",
      "1 E_h^(1/6)",
    ],
    read(text) {
      const { value, units } = parseQuantity(text);
      ok(Math.abs(convert(value, units, units) - value) <= 1e-12 * Math.abs(value));
      ok(!Number.isNaN(convert(value, units, `(${units})*m/cm`.replace("()", "1"))));
    },
    message: /^(cannot|unknown unit)/,
  },
};
