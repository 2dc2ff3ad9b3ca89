// The coverage table and timings of docs/averages.md. Usage: tsx bench/averages.ts [trials] [seed]
import { average } from "../packages/lammps-step/src/averages.js";
import { ar1, calibrate, gaussian, PROCESSES } from "../packages/lammps-step/test/series.js";

const [trials = 1000, seed = 1] = process.argv.slice(2).map(Number);
const percent = (share: number): string => `${(100 * share).toFixed(0)}%`;

for (const [name, series] of Object.entries(PROCESSES)) {
  const cells = [100, 500, 2000, 20_000].map((n) => {
    const { settled, covered, size } = calibrate(series, n, trials, seed);
    return settled * trials < 10
      ? percent(settled)
      : `${percent(settled)}, **${percent(covered)}**, ${size.toFixed(2)}`;
  });
  console.log(`| ${name} | ${cells.join(" | ")} |`);
}
for (const n of [2000, 1_000_000]) {
  const values = ar1(0.9)(n, gaussian(seed));
  const times = Array.from({ length: 5 }, () => {
    const began = performance.now();
    average(values);
    return performance.now() - began;
  });
  console.log(`${n} samples: ${times.sort((a, b) => a - b)[2]!.toFixed(1)} ms`);
}
