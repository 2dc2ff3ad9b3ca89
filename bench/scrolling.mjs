// Frame times while a job's table of 10,000 rows scrolls, against a plain HTML table of the same cells: node bench/scrolling.mjs
import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { inScratch, median, report } from "./measure.mjs";
import { withEditor } from "./page.mjs";

const ROUNDS = 3;
const FRAMES = 120;
const header = ["Name", "Energy (E_h)", "Gap (eV)", "Dipole (debye)", "Entropy (J/mol/K)", "Atoms"];
const rows = Array.from({ length: 10_000 }, (_, row) => [
  `molecule ${row}`,
  ...[1, 2, 3, 4].map((column) => (100 * Math.sin(row * column + 1)).toFixed(8)),
  3 + (row % 60),
]);
const cells = (tag, row) => `<tr>${row.map((cell) => `<${tag}>${cell}</${tag}>`).join("")}</tr>`;
const plain = `<!doctype html><style>td, th { padding: 5px 10px; border-bottom: 1px solid #ccc } table { width: 100%; font: 14px system-ui }</style>
<div style="height: 520px; overflow: auto"><table>${cells("th", header)}${rows.map((row) => cells("td", row)).join("")}</table></div>`;

/** Runs in the page: the time of each frame in ms, while every frame scrolls by `step` pixels. */
async function frameTimes(frame, { step, count }) {
  frame.scrollTop = 0;
  const times = [];
  let last = await new Promise(requestAnimationFrame);
  while (times.length < count) {
    frame.scrollTop += step;
    const now = await new Promise(requestAnimationFrame);
    times.push(now - last);
    last = now;
  }
  if (frame.scrollTop < step * count - 1) throw new Error("the table did not scroll");
  return times;
}

const mean = (values) => values.reduce((sum, value) => sum + value) / values.length;
const slow = (values) => values.toSorted((a, b) => a - b)[Math.floor(0.95 * values.length)];

await inScratch((folder) => {
  writeFileSync(join(folder, "job_data.json"), '!MolSSI job_data 1.0\n{"state": "finished"}\n');
  writeFileSync(join(folder, "table.csv"), [header, ...rows].map((row) => `${row}\n`).join(""));
  return withEditor({ folder, job: "." }, async (page, url) => {
    await page.goto(url);
    await page.getByRole("tab", { name: "Tables" }).click();
    await page.getByText("molecule 0").waitFor();
    const peer = await page.context().browser().newPage({ viewport: page.viewportSize() });
    await peer.setContent(plain);
    const frames = [page.getByRole("group", { name: "table.csv" }), peer.locator("div")];

    const results = [];
    for (const [name, step, target] of [
      ["10,000 rows by the wheel, to a plain table", 100, 1.25],
      ["The same by the scroll bar", 2000, undefined],
    ]) {
      const runs = [[], []];
      for (let round = 0; round < ROUNDS; round++)
        for (const [index, frame] of frames.entries())
          runs[index].push(await frame.evaluate(frameTimes, { step, count: FRAMES }));
      const [ours, theirs] = runs.map((times) => ({
        mean: median(times.map(mean)),
        slow: slow(times.flat()),
      }));
      const text = (times) => `${times.mean.toFixed(1)} ms (95% within ${times.slow.toFixed(0)})`;
      results.push({
        name,
        value: ours.mean / theirs.mean,
        target,
        detail: `${text(ours)}; plain table ${text(theirs)}`,
      });
    }
    report(results);
  });
});
