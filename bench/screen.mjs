// What a loop costs beside the programs that it runs, and how that grows: node bench/screen.mjs
import { copyFileSync, mkdirSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { availableParallelism } from "node:os";
import { dirname, join } from "node:path";
import { fileURLToPath } from "node:url";
import { formatStructures } from "@seamm-ts/molsystem";
import { structureFromSmiles } from "@seamm-ts/molsystem/chemistry";
import { Flowchart } from "@seamm-ts/seamm-core";
import { saveFlowchart } from "@seamm-ts/seamm-core/node";
import { loop, readStructure, table } from "@seamm-ts/standard-steps";
import { optimization, xtb } from "@seamm-ts/xtb-step";
import { startSlurm } from "../scripts/slurm.mjs";
import { inScratch, median, report, timeCommand, timeWithMemory } from "./measure.mjs";

const seamm = fileURLToPath(new URL("../seamm", import.meta.url));
const ROUNDS = 3;
const SKELETONS = ["C", "CC", "CCC", "CC(C)", "C=CC", "CCCC", "COCC", "C1CCC1", "c1ccccc1", "c1ccncc1"];
const GROUPS = ["O", "N", "F", "Cl", "S", "C#N", "C=O", "C(=O)O", "C(=O)N", "OC"];

/** Copies the input of each call that a job made into a folder of its own, and gives the lines for xargs. */
function prepareBareCalls(job, bare) {
  rmSync(bare, { recursive: true, force: true });
  const records = readdirSync(job, { recursive: true }).filter((name) => name.endsWith("call.json"));
  return records.map((record, index) => {
    const { args } = JSON.parse(readFileSync(join(job, record), "utf8"));
    mkdirSync(join(bare, `${index}`), { recursive: true });
    copyFileSync(join(job, dirname(record), args[0]), join(bare, `${index}`, args[0]));
    return `${index} ${args.join(" ")}\n`;
  });
}

async function screen(cwd) {
  const structures = [];
  for (const smiles of SKELETONS.flatMap((skeleton) => GROUPS.map((group) => skeleton + group))) {
    structures.push({ ...(await structureFromSmiles(smiles)), systemName: smiles });
  }
  writeFileSync(join(cwd, "in.sdf"), formatStructures(structures, { format: "sdf" }));
  const body = [
    table({ method: "appendRow", columns: [{ name: "name", value: "=_system_db.system.name" }] }),
    xtb([optimization({ results: { total_energy: { table: "table1" } } })]),
  ];
  const chart = new Flowchart()
    .add(readStructure({ file: "in.sdf" }), table({ columns: [{ name: "name" }] }))
    .add(loop({ type: "systems" }, body), table({ method: "saveAs", filename: "out.csv" }));
  await saveFlowchart(chart, join(cwd, "screen.flow"));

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
    const ours = timeCommand([seamm, "run", "--job-dir", `job${round}`, "screen.flow"], { cwd }).ms;
    const bare = (more) => {
      const input = prepareBareCalls(join(cwd, `job${round}`), join(cwd, "bare")).join("");
      return timeCommand(xargs, { cwd: join(cwd, "bare"), env: { ...env, ...more }, input }).ms;
    };
    return [ours, bare({}), bare({ GLIBC_TUNABLES: "glibc.malloc.hugetlb=1" })];
  });
  const [ours, bare, tuned] = [0, 1, 2].map((column) => median(rounds.map((round) => round[column])));
  const detail = `${(ours / 1000).toFixed(1)} s, against ${(bare / 1000).toFixed(1)} s under xargs`;
  return [
    { name: "100 molecules optimised with GFN2", value: ours / bare, target: 1.25, detail },
    {
      name: "the same, with huge pages under xargs too",
      value: ours / tuned,
      detail: `against ${(tuned / 1000).toFixed(1)} s`,
    },
    await onSlurm(cwd),
  ];
}

/** The screen that `screen` saved, under a Slurm whose one node is this machine. */
async function onSlurm(cwd) {
  const slurm = await startSlurm({ cpus: availableParallelism() });
  try {
    const time = (executor) =>
      timeCommand([seamm, "run", "--executor", executor, "screen.flow"], { cwd, env: slurm.environment }).ms;
    const rounds = Array.from({ length: ROUNDS }, () => [time("slurm"), time("local")]);
    const [cluster, local] = [0, 1].map((column) => median(rounds.map((round) => round[column])));
    const detail = `${(cluster / 1000).toFixed(1)} s, against ${(local / 1000).toFixed(1)} s`;
    return {
      name: "the screen under Slurm, to the local executor",
      value: cluster / local,
      target: 2,
      detail,
    };
  } finally {
    await slurm.stop();
  }
}

async function scaling(cwd) {
  const measure = async (items) => {
    const chart = new Flowchart()
      .add(table({ columns: [{ name: "i", type: "integer" }] }))
      .add(loop({ end: items }, [table({ method: "appendRow", columns: [{ name: "i", value: "$i" }] })]))
      .add(table({ method: "saveAs", filename: "out.csv" }));
    await saveFlowchart(chart, join(cwd, "loop.flow"));
    const runs = Array.from({ length: ROUNDS }, () => timeWithMemory([seamm, "run", "loop.flow"], { cwd }));
    return {
      ms: median(runs.map(({ ms }) => ms)),
      megabytes: Math.max(...runs.map(({ megabytes }) => megabytes)),
    };
  };
  const [small, large] = [await measure(1000), await measure(10_000)];
  const detail = `${(large.ms / 1000).toFixed(1)} s, against ${(small.ms / 1000).toFixed(1)} s`;
  return [
    { name: "10,000 items that cost nothing, to 1,000", value: large.ms / small.ms, target: 12, detail },
    { name: "their peak memory", value: large.megabytes, target: 1000, unit: " MB" },
  ];
}

report([...(await inScratch(screen)), ...(await inScratch(scaling))]);
