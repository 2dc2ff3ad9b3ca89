// The cost of a whole small job, and of --help, against that of starting Node: node bench/startup.mjs
import { join, resolve } from "node:path";
import { fileURLToPath } from "node:url";
import { inScratch, report, timeCommands, timeWithMemory } from "./measure.mjs";

const root = fileURLToPath(new URL("..", import.meta.url));
const seamm = join(root, "seamm");
const { SEAMM_REFERENCE } = process.env;
// The example does the same work as Python SEAMM's flowchart.
const flowchart = SEAMM_REFERENCE
  ? resolve(SEAMM_REFERENCE, "flowcharts/written/a-smiles-xtb/smiles-xtb.flow")
  : join(root, "examples/xtb.flow");
const water = [seamm, "run", flowchart, "O"];

await inScratch((cwd) => {
  const [node, help, job] = timeCommands([["node", "-e", "0"], [seamm, "--help"], water], 15, { cwd });
  const { megabytes } = timeWithMemory(water, { cwd });
  const versus = (ms) => `${ms.toFixed(0)} ms, against ${node.toFixed(0)} ms for node -e 0`;
  report([
    { name: "seamm --help", value: help / node, target: 2, detail: versus(help) },
    { name: "water, from SMILES to thermochemistry", value: job / node, target: 20, detail: versus(job) },
    { name: "its peak memory", value: megabytes, target: 250, unit: " MB" },
  ]);
});
