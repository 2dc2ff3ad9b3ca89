// Writes the flux files that a reader of the manual would bring: flux.dat, and NaCl.dat with a species' flux.
import { writeFileSync } from "node:fs";

for (const [name, columns] of Object.entries({ "flux.dat": 3, "NaCl.dat": 6 })) {
  let values = Array(columns).fill(0);
  const rows = Array.from({ length: 2000 }, (_, step) => {
    values = values.map((value, column) => 0.8 * value + 0.01 * Math.sin((column + 1) * step * step));
    return `${step} ${values.join(" ")}\n`;
  });
  writeFileSync(name, rows.join(""));
}
