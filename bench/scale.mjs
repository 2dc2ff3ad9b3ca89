// The driver's CPU time, memory and files in a large screen: node bench/scale.mjs [ITEMS ...]
// The default is 200 and 2000 items. With --long it goes up to 100000, which needs 20 GB of disk and 4 million files for a while.
import { readFileSync, rmSync, statSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { formatStructures } from "@seamm-ts/molsystem";
import { structureFromSmiles } from "@seamm-ts/molsystem/chemistry";
import { Flowchart } from "@seamm-ts/seamm-core";
import { run } from "@seamm-ts/seamm-core/node";
import { fromSmiles, loop, readStructure, table } from "@seamm-ts/standard-steps";
import { optimization, xtb } from "@seamm-ts/xtb-step";
import { inScratch, LONG, ratio, report, timeCommand } from "./measure.mjs";
import { ReplayExecutor } from "./replay.mjs";

/** They have 15 atoms on average. */
const SMILES = ["CCCCO", "Nc1ccccc1", "CCC(=O)OC", "CC(C)C(=O)N"];
const PROPERTIES = ["electronic_energy", "homo_energy", "lumo_energy", "dipole_moment", "gradients"];
const IN_FLIGHT = 2000;

const optimize = () =>
  xtb([
    optimization({
      results: {
        ...Object.fromEntries(PROPERTIES.map((name) => [name, { property: "" }])),
        total_energy: { property: "", table: "table1" },
        homo_lumo_gap: { property: "", table: "table1" },
      },
    }),
  ]);
const save = () => table({ method: "saveAs", filename: "/out.csv" });

const CHARTS = {
  sdf: () =>
    new Flowchart()
      .add(readStructure({ file: "in.sdf" }), table({ columns: [{ name: "name" }] }))
      .add(
        loop({ type: "systems" }, [
          table({ method: "appendRow", columns: [{ name: "name", value: "=_system_db.system.name" }] }),
          optimize(),
        ]),
      )
      .add(save()),
  smiles: () =>
    new Flowchart()
      .add(table({ method: "read", filename: "in.csv" }))
      .add(
        loop({ type: "rows" }, [fromSmiles({ smiles: "$SMILES", structure: "system" }), optimize(), save()]),
      ),
};

async function writeInputs(cwd, items) {
  const structures = await Promise.all(SMILES.map((smiles) => structureFromSmiles(smiles)));
  const each = (make) => Array.from({ length: items }, (_, item) => make(`m${item}`, item % SMILES.length));
  const records = each((systemName, kind) => ({ ...structures[kind], systemName }));
  writeFileSync(join(cwd, "in.sdf"), formatStructures(records, { format: "sdf" }));
  writeFileSync(
    join(cwd, "in.csv"),
    `name,SMILES\n${each((name, kind) => `${name},${SMILES[kind]}\n`).join("")}`,
  );
}

/** Runs one job in this process, and prints what it cost. */
async function drive({ chart, items, resume, wide }) {
  const executor = new ReplayExecutor(wide ? { queueMs: 5000, slots: IN_FLIGHT / 2 } : {});
  const options = { executor, directory: "job", resume, cores: 2 };
  const job = await run(CHARTS[chart](), options);
  const { userCPUTime, systemCPUTime, maxRSS } = process.resourceUsage();
  const rows = readFileSync("job/out.csv", "utf8").match(/,-\d+\.\d+/g).length;
  if (job.failures.length > 0 || rows !== items || (resume && job.calls.run > 0))
    throw new Error(`${rows} rows, ${job.calls.run} calls run, ${JSON.stringify(job.failures[0])}`);
  // The time of the worker threads that build conformers cannot be told from that of writing xtb's files, so both count.
  const seconds = (userCPUTime + systemCPUTime) / 1e6 - (chart === "smiles" ? 0 : executor.programSeconds);
  const { mostAtOnce } = executor;
  console.log(JSON.stringify({ seconds, megabytes: maxRSS / 976.6, mostAtOnce }));
}

function measure(cwd, job) {
  if (!job.resume) rmSync(join(cwd, "job"), { recursive: true, force: true });
  const command = [process.execPath, fileURLToPath(import.meta.url), "--drive", JSON.stringify(job)];
  return JSON.parse(timeCommand(command, { cwd }).stdout);
}

function describeFiles(cwd, items) {
  const du = (flag) => Number.parseInt(timeCommand(["du", "-s", flag, "job"], { cwd }).stdout, 10) / items;
  const database = statSync(join(cwd, "job/seamm.db")).size / items / 1000;
  return `each has ${database.toFixed(2)} kB of database, ${(du("-B1") / 1000).toFixed(0)} kB of disk, ${du("--inodes").toFixed(0)} files and folders`;
}

const CASES = {
  "from an SDF": { chart: "sdf" },
  resumed: { chart: "sdf", resume: true },
  [`up to ${IN_FLIGHT.toLocaleString("en")} in flight`]: { chart: "sdf", wide: true },
  "from SMILES, saving each row": { chart: "smiles" },
};

const count = (items) => items.toLocaleString("en");

async function compare(cwd, sizes) {
  const smaller = new Map();
  for (const items of sizes) {
    await writeInputs(cwd, items);
    // The other cases are there for what they add to an item, which smaller screens show as well.
    const cases = Object.entries(CASES).slice(0, items > 10_000 ? 1 : undefined);
    const rows = cases.flatMap(([name, job]) => {
      const { seconds, megabytes, mostAtOnce } = measure(cwd, { ...job, items });
      const last = smaller.get(name);
      smaller.set(name, { items, seconds, megabytes });
      if (!last) return [];
      const each = (1000 * (seconds - last.seconds)) / (items - last.items);
      const more = job.wide
        ? `; ${mostAtOnce} at once`
        : job === CASES["from an SDF"]
          ? `; ${describeFiles(cwd, items)}`
          : "";
      const [title, target] = [
        `${count(items)} items to ${count(last.items)}, ${name}`,
        (1.2 * items) / last.items,
      ];
      return [
        {
          ...ratio(`${title}: CPU time`, seconds, last.seconds, "s", target),
          detail: `${seconds.toFixed(1)} s, ${each.toFixed(1)} ms for each further item${more}`,
        },
        ratio(`${title}: memory`, megabytes, last.megabytes, "MB", target),
      ];
    });
    if (rows.length > 0) report(rows);
  }
}

const words = process.argv.slice(2);
const sizes = words.length > 0 ? words.map(Number) : LONG ? [1000, 10_000, 100_000] : [200, 2000];
if (words[0] === "--drive") await drive(JSON.parse(words[1]));
else await inScratch((cwd) => compare(cwd, sizes));
