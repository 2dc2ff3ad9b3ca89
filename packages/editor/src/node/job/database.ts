import type { Configuration, System, SystemDB } from "@seamm-ts/molsystem";
import { openDatabase } from "@seamm-ts/molsystem/node";
import { messageOf } from "@seamm-ts/seamm-core";
import type { StructureName, TableCell, TableData } from "../../job-protocol.js";
import { Refusal } from "../refusal.js";
import { type JobFolder, Latest } from "./folder.js";

const FILE = "seamm.db";
/** SQLite's logs, which are read with it. */
const LOGS = [`${FILE}-wal`, `${FILE}-journal`];

const keyOf = (system: number, configuration?: number): string => `${system}-${configuration ?? ""}`;

/** A glob that matches only this name. */
const exactly = (name: string): string => name.replace(/[*?[]/g, "[$&]");

/** A job's database in memory, with the lists that take a pass over all of it. */
export class JobDatabase {
  #names: readonly StructureName[] | undefined;
  #table: TableData | undefined;

  constructor(readonly db: SystemDB) {}

  /** Every configuration, system by system. */
  get names(): readonly StructureName[] {
    if (this.#names) return this.#names;
    const systems = this.db.tables.get("system")!.rows();
    const bySystem = new Map(systems.map(({ id }) => [id, [] as typeof systems]));
    for (const row of this.db.tables.get("configuration")!.rows()) bySystem.get(row.system)?.push(row);
    this.#names = systems.flatMap(({ id, name }): StructureName[] => {
      const system = String(name ?? "");
      const entries = bySystem.get(id)!.map((row) => ({
        key: keyOf(Number(id), Number(row.id)),
        system,
        configuration: String(row.name ?? ""),
      }));
      return entries.length > 0 ? entries : [{ key: keyOf(Number(id)), system }];
    });
    return this.#names;
  }

  get current(): string | undefined {
    const { system } = this.db;
    return system && keyOf(system.id, system.configuration?.id);
  }

  /** A row for each configuration, and a column for each property that is a single number or text. */
  get table(): TableData {
    if (this.#table) return this.#table;
    const columns: TableData["columns"][number][] = [{ title: "System" }, { title: "Configuration" }];
    const rows = this.names.map(({ system, configuration }): TableCell[] => [system, configuration ?? null]);
    for (const { name, type, units } of this.db.propertyDefinitions()) {
      if (type === "json") continue;
      const [own, ofSystems] = [new Map<string, TableCell>(), new Map<string, TableCell>()];
      for (const { system, configuration, value } of this.db.findProperties(exactly(name))) {
        const cell = typeof value === "number" && Number.isFinite(value) ? value : String(value);
        if (configuration) own.set(keyOf(system.id, configuration.id), cell);
        else ofSystems.set(keyOf(system.id), cell);
      }
      const add = (title: string, cellOf: (key: string) => TableCell | undefined): void => {
        columns.push({ title, units: units || undefined });
        for (const [index, { key }] of this.names.entries()) rows[index]!.push(cellOf(key) ?? null);
      };
      if (own.size > 0) add(name, (key) => own.get(key));
      if (ofSystems.size > 0) add(`${name} of the system`, (key) => ofSystems.get(key.replace(/\d*$/, "")));
    }
    this.#table = { columns, rows };
    return this.#table;
  }

  find(key: string): { system: System; configuration: Configuration | undefined } {
    const [, systemId, id] = /^(\d+)-(\d*)$/.exec(key) ?? [];
    const system = systemId ? this.db.getSystem(Number(systemId)) : undefined;
    const configuration = id ? system?.getConfiguration(Number(id)) : undefined;
    if (!system || (id && !configuration)) throw new Refusal(404, `That structure is not in ${FILE}.`);
    return { system, configuration };
  }
}

async function open(job: JobFolder): Promise<JobDatabase> {
  const path = job.path(FILE);
  try {
    return new JobDatabase(await openDatabase(path));
  } catch (error) {
    throw new Refusal(422, `Cannot read ${FILE}: ${messageOf(error).replace(`${path}: `, "")}`);
  }
}

const latest = new Latest<JobDatabase>(({ db }) => db.close());

export const hasDatabase = (job: JobFolder): boolean => job.stat(FILE) !== undefined;

/** Calls `use` with the job's database, which is read again only when its files have changed. */
export async function withDatabase<T>(job: JobFolder, use: (database: JobDatabase) => T): Promise<T> {
  job.size(FILE);
  for (const log of LOGS) if (job.stat(log)) job.size(log);
  return latest.use(job.path(FILE) + job.stamp(FILE, ...LOGS), () => open(job), use);
}
