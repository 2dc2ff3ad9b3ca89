// What a loop costs beside the programs that it runs, and how that grows: node bench/screen.mjs
import { copyFileSync, mkdirSync, rmSync } from "node:fs";
import { availableParallelism } from "node:os";
import { join } from "node:path";
import { Flowchart } from "@seamm-ts/seamm-core";
import { saveFlowchart } from "@seamm-ts/seamm-core/node";
import { loop, table } from "@seamm-ts/standard-steps";
import { callsOf } from "./calls.mjs";
import { inScratch, median, ratio, report, SEAMM, timeCommand, timeWithMemory } from "./measure.mjs";
import { writeScreen } from "./screen-flowchart.mjs";

const ROUNDS = 3;

/** Copies the input of each call that a job made into a folder of its own, and gives the lines for xargs. */
function prepareBareCalls(job, bare) {
  rmSync(bare, { recursive: true, force: true });
  return callsOf(job).map(({ folder, args }, index) => {
    mkdirSync(join(bare, `${index}`), { recursive: true });
    copyFileSync(join(folder, args[0]), join(bare, `${index}`, args[0]));
    return `${index} ${args.join(" ")}\n`;
  });
}

async function screen(cwd) {
  await writeScreen(cwd);
  const xargs = [
    "xargs",
    "-P",
    `${availableParallelism()}`,
    "-L",
    "1",
    "sh",
    "-c",
    'cd "$0" && exec xtb "$@" >xtb.out 2>xtb.err',
  ];
  const env = { OMP_NUM_THREADS: "1", OPENBLAS_NUM_THREADS: "1", MKL_NUM_THREADS: "1" };
  const rounds = Array.from({ length: ROUNDS }, (_, round) => {
    const ours = timeCommand([SEAMM, "run", "--job-dir", `job${round}`, "screen.flow"], { cwd }).ms;
    const bare = (more) => {
      const input = prepareBareCalls(join(cwd, `job${round}`), join(cwd, "bare")).join("");
      return timeCommand(xargs, { cwd: join(cwd, "bare"), env: { ...env, ...more }, input }).ms;
    };
    return [ours, bare({}), bare({ GLIBC_TUNABLES: "glibc.malloc.hugetlb=1" })];
  });
  const [ours, bare, tuned] = [0, 1, 2].map((column) => median(rounds.map((round) => round[column])));
  return [
    ratio("100 molecules optimised with GFN2, to `xargs`", ours / 1000, bare / 1000, "s", 1.25),
    ratio("The same, when `xargs` too gives xtb huge pages", ours / 1000, tuned / 1000, "s"),
  ];
}

async function scaling(cwd) {
  const measure = async (items) => {
    const chart = new Flowchart()
      .add(table({ columns: [{ name: "i", type: "integer" }] }))
      .add(loop({ end: items }, [table({ method: "appendRow", columns: [{ name: "i", value: "$i" }] })]))
      .add(table({ method: "saveAs", filename: "out.csv" }));
    await saveFlowchart(chart, join(cwd, "loop.flow"));
    const runs = Array.from({ length: ROUNDS }, () => timeWithMemory([SEAMM, "run", "loop.flow"], { cwd }));
    return {
      ms: median(runs.map(({ ms }) => ms)),
      megabytes: Math.max(...runs.map(({ megabytes }) => megabytes)),
    };
  };
  const [small, large] = [await measure(1000), await measure(10_000)];
  return [
    ratio("10,000 items that cost nothing, to 1,000", large.ms / 1000, small.ms / 1000, "s", 12),
    { name: "Their peak memory", value: large.megabytes, target: 1000, unit: " MB" },
  ];
}

report([...(await inScratch(screen)), ...(await inScratch(scaling))]);
