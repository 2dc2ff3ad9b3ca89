// The tables and indexes of Python molsystem's seamm.db, schema version 1.0.
import { atomicMass, elementSymbol, LAST_ELEMENT } from "../elements.js";
import { type ColumnInfo, type Connection, quote } from "./sqlite/connection.js";
import { checkPages, checkStoredSql } from "./sqlite/soundness.js";

/** The SQL declaration of each column. */
type Table = Readonly<Record<string, string>>;
type Index = readonly [name: string, table: string, columns: readonly string[], kind?: "UNIQUE"];

const id = "INTEGER NOT NULL PRIMARY KEY";
const link = (table: string): string => `INTEGER REFERENCES ${table} ON DELETE cascade ON UPDATE cascade`;
const each = (names: string, declare: (name: string) => string): Table =>
  Object.fromEntries(names.split(" ").map((name) => [name, declare(name)]));
/** Columns named after the tables that they refer to. */
const links = (names: string): Table => each(names, link);
const vectors = (names: string): Table => ({ ...links("configuration atom"), ...each(names, () => "REAL") });
const data = (value: string): Table => ({ id, ...links("configuration system property"), value });

const TABLES: Readonly<Record<string, Table>> = {
  metadata: { key: "TEXT NOT NULL PRIMARY KEY", value: "TEXT" },
  element: { atno: id, symbol: "TEXT", mass: "REAL" },
  symmetry: { id, group: "TEXT DEFAULT 'C1'", symops: "TEXT DEFAULT 'x,y,z'" },
  cell: {
    id,
    ...each("a b c", () => "REAL DEFAULT 10.0"),
    ...each("alpha beta gamma", () => "REAL DEFAULT 90.0"),
  },
  system: { id, name: "TEXT DEFAULT 'default' NOT NULL", default_configuration: "INTEGER" },
  atom: { id, atno: link("element") },
  atomset: { id },
  atomset_atom: links("atomset atom"),
  bond: {
    id,
    ...each("i j", () => link("atom")),
    bondorder: "INTEGER DEFAULT 1",
    ...each("symop1 symop2", () => "TEXT DEFAULT '.'"),
  },
  bondset: { id },
  bondset_bond: links("bondset bond"),
  configuration: {
    id,
    name: "TEXT",
    system: link("system"),
    version: "INTEGER DEFAULT 0 NOT NULL",
    periodicity: "INTEGER DEFAULT 0",
    coordinate_system: "TEXT DEFAULT 'Cartesian'",
    ...links("symmetry cell atomset bondset"),
    charge: "INTEGER DEFAULT 0 NOT NULL",
    spin_multiplicity: "INTEGER",
    ...each("n_active_electrons n_active_orbitals", () => "INTEGER DEFAULT 0"),
    state: "TEXT DEFAULT '1'",
  },
  coordinates: vectors("x y z"),
  velocities: vectors("vx vy vz"),
  gradients: vectors("gx gy gz"),
  template: {
    id,
    name: "TEXT",
    canonical_smiles: "TEXT",
    category: "TEXT DEFAULT 'general'",
    configuration: link("configuration"),
  },
  subset: { id, ...links("configuration template") },
  subset_atom: { ...links("atom subset"), templateatom: link("atom") },
  system_collection: { id, name: "TEXT" },
  system_collection_system: links("system_collection system"),
  configuration_collection: { id, name: "TEXT" },
  configuration_collection_configuration: links("configuration_collection configuration"),
  property: { id, ...each("name type units description", () => "TEXT") },
  float_data: data("REAL"),
  int_data: data("INTEGER"),
  str_data: data("TEXT"),
  json_data: data("TEXT"),
};

// Older files lack other tables. To make one of these afresh would lose bonds, cells or values without a word.
const STRUCTURE_TABLES =
  "metadata element system configuration atom coordinates atomset_atom bond bondset_bond cell symmetry".split(
    " ",
  );
const PROPERTY_TABLES = ["property", "float_data", "int_data", "str_data"];

const indexes = (prefix: string, table: string, ...keys: string[]): Index[] =>
  keys.map((key) => [`${prefix}_${key.replaceAll(" ", "_")}`, table, key.split(" ")]);
const usual = (table: string, ...keys: string[]): Index[] => indexes(`idx_${table}`, table, ...keys);

const PYTHON_INDEXES: readonly Index[] = [
  ["idx_symbol", "element", ["symbol"], "UNIQUE"],
  ["idx_name", "property", ["name"], "UNIQUE"],
  ["idx_template_name_category", "template", ["name", "category"], "UNIQUE"],
  ...usual("atomset_atom", "atomset atom"),
  ...usual("bondset_bond", "bondset bond"),
  ...usual("configuration", "system"),
  ...["coordinates", "velocities", "gradients"].flatMap((table) =>
    usual(table, "atom", "atom configuration"),
  ),
  ...indexes("subset_idx", "subset", "template configuration"),
  ...usual("subset_atom", "subset atom"),
  ...["system", "configuration"].map(
    (member): Index => [
      `idx_${member}_collection_${member}`,
      `${member}_collection_${member}`,
      [`${member}_collection`, member],
    ],
  ),
  ...["float_data", "int_data", "str_data", "json_data"].flatMap((table) =>
    indexes(
      `${table}_idx`,
      table,
      ...["configuration", "system"].flatMap((owner) => [
        `${owner} property value`,
        `${owner} property`,
        owner,
      ]),
      "property value",
    ),
  ),
];

const added = (table: string, ...keys: string[]): Index[] => indexes(`seamm_ts_${table}`, table, ...keys);

// Without these two lists, each deleted row costs a scan of every table that refers to it.
const ADDED_INDEXES: readonly Index[] = [
  ...added("configuration", "symmetry", "cell", "atomset", "bondset"),
  ...added("template", "configuration"),
  ...added("subset", "configuration"),
  ...added("system_collection_system", "system"),
  ...added("configuration_collection_configuration", "configuration"),
];

// These have an entry for each atom or bond and only deletion needs them, so they wait for the first one. Those by
// configuration end in the atom, since Python relies on indexes for the order of atoms.
const DELETION_INDEXES: readonly Index[] = [
  ...added("atomset_atom", "atom"),
  ...added("bond", "i", "j"),
  ...added("bondset_bond", "bond"),
  ...["coordinates", "velocities", "gradients"].flatMap((table) => added(table, "configuration atom")),
  ...added("subset_atom", "atom", "templateatom"),
];

// The file is in memory and has one user, so a journal file and locks would only cost time. What is deleted is
// overwritten, or a saved file would still hold it in its free pages.
const SETTINGS = `PRAGMA locking_mode = EXCLUSIVE; PRAGMA journal_mode = MEMORY; PRAGMA synchronous = OFF;
  PRAGMA temp_store = MEMORY; PRAGMA cache_size = -8192; PRAGMA foreign_keys = ON; PRAGMA secure_delete = ON`;

const createIndex = ([name, table, columns, kind]: Index): string =>
  `CREATE ${kind ?? ""} INDEX IF NOT EXISTS ${quote(name)} ON ${quote(table)} (${columns.map(quote).join(", ")})`;

/** Call this, in a transaction, before deleting atoms, bonds or configurations. */
export function prepareDeletion(sql: Connection): void {
  sql.remember("deletion indexes", () => {
    // Loading only appends, and is fastest with a small cache. Deleting visits pages all over the file.
    sql.script(["PRAGMA cache_size = -65536", ...DELETION_INDEXES.map(createIndex)].join(";"));
    return true;
  });
}

/** Whether SEAMM's schema has this table. SQLite ignores the case of names. */
export function isSchemaTable(table: string): boolean {
  return Object.hasOwn(TABLES, table.toLowerCase());
}

/** Creates whichever tables and indexes are missing. */
function createMissing(sql: Connection): void {
  const tables = Object.entries(TABLES).map(([name, table]) => {
    const columns = Object.entries(table).map(([column, declaration]) => `${quote(column)} ${declaration}`);
    return `CREATE TABLE IF NOT EXISTS ${quote(name)} (${columns.join(", ")})`;
  });
  const keys = [...PYTHON_INDEXES, ...ADDED_INDEXES].map(createIndex);
  sql.script([...tables, ...keys].join(";"));
}

/** Prepares the connection to a file that is known to be sound. */
export function applySettings(sql: Connection): void {
  sql.script(SETTINGS);
}

/** Makes an empty database into an empty `seamm.db`. */
export function createSchema(sql: Connection): void {
  applySettings(sql);
  sql.transaction(() => {
    createMissing(sql);
    sql.run("INSERT INTO metadata VALUES ('version', '1.0')");
    sql.insertRows(
      "element",
      ["atno", "symbol", "mass"],
      [(row) => row + 1, (row) => elementSymbol(row + 1), (row) => atomicMass(row + 1)],
      LAST_ELEMENT,
    );
  });
}

/** Checks that an existing database is a `seamm.db`, and adds the indexes that it lacks. No row changes. */
export function adoptSchema(sql: Connection): void {
  checkPages(sql, SETTINGS);
  checkStoredSql(sql, isSchemaTable);
  const has = (table: string): boolean => sql.columns(table).length > 0;
  for (const table of [...STRUCTURE_TABLES, ...(PROPERTY_TABLES.some(has) ? PROPERTY_TABLES : [])]) {
    if (!has(table)) {
      throw new Error(
        `Not a SEAMM structure database: it has no table "${table}". Use the seamm.db in a job's own folder.`,
      );
    }
  }
  for (const [table, columns] of Object.entries(TABLES)) {
    const present = sql.columns(table).map(({ name }) => name);
    const missing = Object.keys(columns).find((column) => !present.includes(column));
    if (present.length > 0 && missing) {
      throw new Error(
        `The table "${table}" has no column "${missing}", so another version of SEAMM wrote this database. ` +
          "Export the structures with that version, as SDF.",
      );
    }
  }
  sql.transaction(() => createMissing(sql));
}

/** The columns that were added to a table of the schema. */
export function addedColumns(sql: Connection, table: string): readonly ColumnInfo[] {
  return sql.remember(`added ${table}`, () =>
    sql.columns(table).filter(({ name }) => !Object.hasOwn(TABLES[table]!, name)),
  );
}
