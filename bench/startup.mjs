// The cost of a whole small job, and of --help, against that of starting Node: node bench/startup.mjs
import { join, resolve } from "node:path";
import { callsOf } from "./calls.mjs";
import { inScratch, ratio, report, SEAMM, timeCommands, timeWithMemory } from "./measure.mjs";

const { SEAMM_REFERENCE } = process.env;
// The example does the same work as Python SEAMM's flowchart.
const flowchart = SEAMM_REFERENCE
  ? resolve(SEAMM_REFERENCE, "flowcharts/written/a-smiles-xtb/smiles-xtb.flow")
  : join(SEAMM, "../examples/xtb.flow");
const water = [SEAMM, "run", flowchart, "O"];

/** The xtb calls that a job made, as one command that repeats them in their folders. */
function bareCalls(folder) {
  const calls = callsOf(folder).map(
    ({ folder, args, threads }) =>
      `cd '${folder}'; rm -f xtbrestart; OMP_NUM_THREADS=${threads} OPENBLAS_NUM_THREADS=1 xtb ${args.join(" ")}`,
  );
  return ["sh", "-ec", calls.join("\n")];
}

await inScratch((cwd) => {
  const { megabytes } = timeWithMemory(water, { cwd });
  const commands = [["node", "-e", "0"], [SEAMM, "--help"], water, bareCalls(join(cwd, "Job_000001"))];
  const [node, help, job, xtb] = timeCommands(commands, 15, { cwd });
  report([
    ratio("`seamm --help`, to `node -e 0`", help, node, "ms", 2),
    ratio("Water from SMILES to thermochemistry, to `node -e 0`", job, node, "ms", 20),
    ratio("Its xtb calls alone, to `node -e 0`", xtb, node, "ms"),
    { name: "Its peak memory", value: megabytes, target: 250, unit: " MB" },
  ]);
});
