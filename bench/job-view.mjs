// The editor's table of a job with many configurations, and whether its server answers meanwhile: node bench/job-view.mjs
import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { monitorEventLoopDelay } from "node:perf_hooks";
import { startEditor } from "@seamm-ts/editor/node";
import { createStructure, SystemDB } from "@seamm-ts/molsystem";
import { inScratch, ratio, report } from "./measure.mjs";

const CONFIGURATIONS = 100_000;
const PROPERTIES = ["a", "b", "c", "d", "e", "f", "g"];

async function writeJob(folder, count) {
  const helium = createStructure({ symbols: ["He"], coordinates: [0, 0, 0] });
  const db = await SystemDB.create();
  db.addAll(
    Array.from({ length: count }, (_, n) => ({
      ...helium,
      systemName: `item ${n}`,
      properties: PROPERTIES.map((name, k) => ({ name, type: "float", value: Math.sin(n + k) })),
    })),
  );
  writeFileSync(join(folder, "seamm.db"), db.export());
  db.close();
}

/** The CPU time until the first page of the table has come, and the longest for which the server could not have answered. */
async function measure(folder, count) {
  await writeJob(folder, count);
  const editor = await startEditor({ folder });
  try {
    const { origin, searchParams } = new URL(editor.url);
    const headers = { authorization: `Bearer ${searchParams.get("token")}` };
    const get = async (route) => (await fetch(`${origin}/api/${route}`, { headers })).json();
    await get("session");
    const delays = monitorEventLoopDelay({ resolution: 1 });
    delays.enable();
    const start = process.cpuUsage();
    const { total, error } = await get("job/table?file=seamm.db");
    if (total !== count) throw new Error(error ?? `The table has ${total} of ${count} rows`);
    const { user, system } = process.cpuUsage(start);
    return { table: (user + system) / 1000, pause: delays.max / 1e6 };
  } finally {
    await editor.close();
  }
}

const small = await inScratch((folder) => measure(folder, CONFIGURATIONS / 10));
const large = await inScratch((folder) => measure(folder, CONFIGURATIONS));
report([
  ratio("A table of 100,000 configurations, to 10,000, in CPU time", large.table, small.table, "ms", 12),
  { name: "The server's longest pause meanwhile", value: large.pause, unit: " ms" },
]);
