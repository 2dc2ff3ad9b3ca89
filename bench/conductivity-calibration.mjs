// The calibration table of docs/conductivity-estimator.md.
// Usage: tsx bench/conductivity-calibration.mjs [trials] [first seed] [pattern of kinds]
import { recommendConductivity } from "../packages/thermal-conductivity/src/kernels/spectral/recommend.js";
import { calibrate, KINDS } from "../packages/thermal-conductivity/test/spectral-series.js";

const [trials = 200, first = 1_000_000, pattern = ""] = process.argv.slice(2);
const percent = (share) => `${(100 * share).toFixed(1)}%`;

console.log("| Kind | Covered | Bias | RMS error | Median half-width | Converged | Converged and missed |");
console.log("| --- | --- | --- | --- | --- | --- | --- |");
for (const [index, [name, make]] of Object.entries(KINDS).entries()) {
  if (!new RegExp(pattern).test(name)) continue;
  const found = calibrate(recommendConductivity, make, Number(trials), Number(first) + 10_000 * index);
  const cells = [found.covered, found.bias, found.rms, found.halfWidth, found.converged, found.misled];
  console.log(`| ${name} | ${cells.map(percent).join(" | ")} |`);
}
