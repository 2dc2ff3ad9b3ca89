// Storing against bare sql.js, and how time and memory grow with the input: node bench/database.mjs
// Each measurement has a process of its own, so that all start cold.
import { readFileSync, writeFileSync } from "node:fs";
import { createRequire } from "node:module";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { SystemDB } from "../packages/molsystem/dist/index.js";
import { inScratch, LONG, median, ratio, report, timeCommand } from "./measure.mjs";

const RECORDS = 10_000;
const ROUNDS = LONG ? 3 : 1;
const loadSqlJs = () => createRequire(new URL("../packages/molsystem/", import.meta.url))("sql.js")();

/** A bonded chain with rings, and coordinates that are not whole numbers. */
function molecule(atoms, seed) {
  const bonds = atoms + 1;
  return {
    atomicNumbers: new Uint8Array(atoms).map((_, atom) => [6, 1, 6, 1, 7, 1, 8, 1][(atom + seed) % 8]),
    coordinates: new Float64Array(3 * atoms).map((_, k) => 10 * Math.sin(k + seed)),
    bonds: {
      i: new Uint32Array(bonds).map((_, bond) => bond % (atoms - 1)),
      j: new Uint32Array(bonds).map((_, bond) => (bond < atoms - 1 ? bond + 1 : bond - atoms + 6)),
      order: new Uint8Array(bonds).map((_, bond) => (bond % 5 === 0 ? 2 : 1)),
    },
    charge: 0,
    multiplicity: 1,
  };
}

/** What the SDF reader gives for a drug-like record: 30 to 59 atoms and six data items. One in ten is an ion. */
function record(n) {
  const atoms = 30 + (n % 30);
  return {
    ...molecule(atoms, n),
    ...(n % 10 === 0 && { charge: 1, attributes: { formal_charge: new Float64Array(atoms).fill(1, 0, 1) } }),
    systemName: `compound ${n}`,
    properties: [
      { name: "catalogue", type: "str", value: `ID${(n * 7919) % 100_003}` },
      { name: "supplier", type: "str", value: `supplier ${n % 12}` },
      { name: "cluster", type: "int", value: n % 97 },
      { name: "rotors", type: "int", value: n % 9 },
      { name: "logP", type: "float", value: 3 * Math.cos(n) },
      { name: "pIC50", type: "float", value: 6 + Math.sin(n) },
    ],
  };
}

const records = (count) => Array.from({ length: count }, (_, n) => record(n));

function timed(action) {
  const start = performance.now();
  action();
  return performance.now() - start;
}

const peakMegabytes = () => (process.resourceUsage().maxRSS * 1024) / 1e6;

/** Stores, reads, exports and deletes. */
async function lifeCycle(structures) {
  const db = await SystemDB.create();
  const store = timed(() => db.addAll(structures));
  const read = timed(() => db.configurations.map(({ structure }) => structure));
  db.export();
  const remove = timed(() => db.transaction(() => db.systems.map((system) => db.deleteSystem(system))));
  return { store, read, delete: remove, memory: peakMegabytes() };
}

const MEASUREMENTS = {
  records: (count) => lifeCycle(records(Number(count))),
  atoms: (count) => lifeCycle([molecule(Number(count), 0)]),
  /** Against a copy that has lost its first system and gained another. */
  async diff(count) {
    const db = await SystemDB.create();
    db.addAll(records(Number(count)));
    const other = await SystemDB.open(db.export());
    other.add(record(1));
    other.deleteSystem(other.systems[0]);
    return { diff: timed(() => db.diff(other)) };
  },
  async together() {
    const [db, structures] = [await SystemDB.create(), records(RECORDS)];
    return { store: timed(() => db.addAll(structures)) };
  },
  async singly() {
    const [db, structures] = [await SystemDB.create(), records(RECORDS)];
    return { store: timed(() => structures.map((structure) => db.add(structure))) };
  },
  // Python's schema, without our indexes and with foreign keys off. The rows are ready, and go in table by table.
  async bare(file) {
    const { schema, tables } = JSON.parse(readFileSync(file, "utf8"));
    const db = new (await loadSqlJs()).Database();
    db.run(schema);
    const store = timed(() => {
      db.run("BEGIN");
      for (const [table, rows] of tables) {
        const statement = db.prepare(`INSERT INTO "${table}" VALUES (${rows[0].map(() => "?")})`);
        for (const row of rows) statement.run(row);
      }
      db.run("COMMIT");
    });
    return { store };
  },
};

async function writeRows(file) {
  const ours = await SystemDB.create();
  ours.addAll(records(RECORDS));
  const db = new (await loadSqlJs()).Database(ours.export());
  const rows = (query) => db.exec(query)[0]?.values ?? [];
  const schema = rows("SELECT sql FROM sqlite_schema WHERE sql NOT NULL AND name NOT GLOB 'seamm_ts_*'").join(
    ";",
  );
  const tables = ours.tables.names.map((table) => [table, rows(`SELECT * FROM "${table}"`)]);
  writeFileSync(file, JSON.stringify({ schema, tables: tables.filter(([, all]) => all.length > 0) }));
  db.close();
  ours.close();
}

/** The median of each figure of each measurement. They take turns, so that the machine's load falls on all alike. */
function measure(...measurements) {
  const run = (words) =>
    JSON.parse(timeCommand([process.execPath, fileURLToPath(import.meta.url), ...words]).stdout);
  const rounds = Array.from({ length: ROUNDS }, () => measurements.map(run));
  return rounds[0].map((figures, index) =>
    Object.fromEntries(
      Object.keys(figures).map((key) => [key, median(rounds.map((round) => round[index][key]))]),
    ),
  );
}

const FIGURES = {
  store: "stored",
  read: "read",
  delete: "deleted",
  diff: "compared by `diff`",
  memory: "peak memory",
};

function growth(measurement, count, things = measurement) {
  const [small, large] = measure([measurement, `${count / 10}`], [measurement, `${count}`]);
  const title = `${count.toLocaleString("en")} ${things} to ${(count / 10).toLocaleString("en")}`;
  const rows = Object.keys(large).map((figure) =>
    ratio(
      `${title}: ${FIGURES[figure]}`,
      large[figure],
      small[figure],
      figure === "memory" ? "MB" : "ms",
      12,
    ),
  );
  return { rows, memory: large.memory };
}

const [name, argument] = process.argv.slice(2);
if (name) {
  console.log(JSON.stringify(await MEASUREMENTS[name](argument)));
} else {
  await inScratch(async (folder) => {
    const file = join(folder, "rows.json");
    await writeRows(file);
    const [bare, together, singly] = measure(["bare", file], ["together"], ["singly"]);
    const atoms = growth("atoms", 1_000_000);
    report([
      ratio("10,000 records stored by `addAll`, to bare sql.js", together.store, bare.store, "ms", 1.5),
      ratio("The same by `add`, each in its own transaction", singly.store, bare.store, "ms"),
      ...growth("records", RECORDS).rows,
      ...growth("diff", RECORDS, "records").rows,
      ...atoms.rows,
      { name: "Their peak memory", value: atoms.memory, target: 1500, unit: " MB" },
    ]);
  });
}
