// Runs the benchmarks, and prints one table of their results against their targets: node bench/all.mjs [--long] [NAME ...]
import { spawnSync } from "node:child_process";
import { readdirSync, readFileSync, writeFileSync } from "node:fs";
import { availableParallelism, cpus, loadavg } from "node:os";
import { join, parse } from "node:path";
import { fileURLToPath } from "node:url";
import { parseArgs } from "node:util";
import { inScratch, SEAMM } from "./measure.mjs";
import { formatTable, misses } from "./table.mjs";

/** Each is a script in this folder. */
const BENCHMARKS =
  "startup screen slurm scale mmcif sdf database topology forcefield dynamics conductivity bundles scrolling job-view".split(
    " ",
  );
/** These take long, import the tests' TypeScript, and print tables of their own. */
const CALIBRATIONS = ["averages", "conductivity-calibration"];
const USAGE = `Usage: node bench/all.mjs [--long] [NAME ...]
  --long  adds the largest cases and, without names, the calibrations
  NAME    ${[...BENCHMARKS, ...CALIBRATIONS].join(", ")}`;
const HERE = fileURLToPath(new URL(".", import.meta.url));

function readCommandLine() {
  try {
    const options = { long: { type: "boolean" }, help: { type: "boolean", short: "h" } };
    const { values, positionals } = parseArgs({ options, allowPositionals: true });
    const unknown = positionals.find((name) => !BENCHMARKS.includes(name) && !CALIBRATIONS.includes(name));
    if (unknown !== undefined) throw new Error(`There is no benchmark "${unknown}".`);
    const all = values.long ? [...BENCHMARKS, ...CALIBRATIONS] : BENCHMARKS;
    return { ...values, names: positionals.length > 0 ? positionals : all };
  } catch (error) {
    console.error(`${error.message}\n${USAGE}`);
    process.exit(2);
  }
}

/** In a process of its own, so that its failure ends nothing else. What it had reported by then is kept. */
function runBenchmark(benchmark, long, file) {
  const script = readdirSync(HERE).find((name) => parse(name).name === benchmark);
  const loader = CALIBRATIONS.includes(benchmark) ? ["--import", import.meta.resolve("tsx")] : [];
  writeFileSync(file, "");
  const { status, signal, stdout, stderr } = spawnSync(process.execPath, [...loader, join(HERE, script)], {
    env: { ...process.env, SEAMM_BENCH_ROWS: file, SEAMM_BENCH_LONG: long ? "1" : "" },
    encoding: "utf8",
  });
  process.stderr.write(stderr);
  const rows = (readFileSync(file, "utf8").match(/.+/g) ?? []).map((line) => JSON.parse(line));
  if (status !== 0) {
    const failed = stderr.match(/^\w*Error\b.*/gm)?.at(-1) ?? `it ended with ${signal ?? `status ${status}`}`;
    rows.push({ name: rows.length > 0 ? "The rest" : "All of it", failed: failed.slice(0, 200) });
  }
  // JSON has made null of a figure that is not a number.
  return { rows: rows.map((row) => ({ ...row, benchmark, value: row.value ?? Number.NaN })), stdout };
}

const { names, long, help } = readCommandLine();
if (help) {
  console.log(USAGE);
  process.exit();
}
// It builds, if that is needed.
if (spawnSync(SEAMM, ["--version"], { stdio: ["ignore", "ignore", "inherit"] }).status !== 0) process.exit(1);
const [load] = loadavg();
if (load > 0.5 * availableParallelism())
  console.error(`The machine is busy, with a load of ${load.toFixed(1)}, so the ratios will be rough.`);

const [rows, tables] = [[], []];
for (const [index, name] of names.entries()) {
  console.error(`${index + 1} of ${names.length}: ${name}, at ${process.uptime().toFixed(0)} s`);
  const result = await inScratch((folder) => runBenchmark(name, long, join(folder, "rows")));
  rows.push(...result.rows);
  if (result.stdout) tables.push(`${name}:\n\n${result.stdout.trimEnd()}`);
}

const count = (test) => rows.filter(test).length;
const [targets, missed, failed] = [(row) => row.target !== undefined, misses, (row) => row.failed].map(count);
const summary =
  `Targets: ${targets - missed} met, ${missed} missed. Benchmarks that failed: ${failed}. ` +
  `It took ${(process.uptime() / 60).toFixed(1)} minutes on ${availableParallelism()} cores of ${cpus()[0]?.model}, ` +
  `with Node ${process.versions.node}.`;
console.log([...(rows.length > 0 ? [formatTable(rows)] : []), summary, ...tables].join("\n\n"));
process.exitCode = missed + failed > 0 ? 1 : 0;
