import type { Column, Structure } from "../structure.js";
import { insertProperties, Properties } from "./properties.js";
import { toColumns } from "./rows/attributes.js";
import {
  copyConfiguration,
  readBonds,
  writeBondAttribute,
  writeCartesian,
} from "./rows/edit-configuration.js";
import { parityMultiplicity, readCartesian, readStructure } from "./rows/read-structure.js";
import { VECTOR_TABLES, type VectorTable } from "./rows/vectors.js";
import { replaceStructure } from "./rows/write-structure.js";
import type { Connection, SqlValue } from "./sqlite/connection.js";
import type { Store } from "./store.js";
import { Subsets } from "./subsets.js";
import type { System } from "./system.js";

/** The electrons and orbitals of a multiconfigurational calculation. Both are 0 when there is none. */
export interface ActiveSpace {
  readonly electrons: number;
  readonly orbitals: number;
}

export interface CopyOptions {
  /** That of the original by default. */
  readonly name?: string;
  /** The system of this database that gets the copy; that of the original by default. */
  readonly system?: System;
  /** Whether to copy the properties, which describe the original and so are left out by default. */
  readonly properties?: boolean;
}

function whole(name: string, value: number, least = Number.NEGATIVE_INFINITY): number {
  if (Number.isSafeInteger(value) && value >= least) return value;
  throw new RangeError(`${name}: ${value} is not a whole number${least >= 0 ? ` of ${least} or more` : ""}`);
}

/** One stored structure of a system, such as a conformer or a frame. */
export class Configuration {
  readonly id: number;
  readonly system: System;
  readonly properties: Properties;
  readonly #store: Store;

  /** @internal */
  constructor(store: Store, id: number, system: System) {
    this.#store = store;
    this.id = id;
    this.system = system;
    this.properties = new Properties(() => this.#sql, system.id, id);
  }

  get #sql(): Connection {
    return this.#store.configurations.connect(this);
  }

  #get<Value extends SqlValue>(column: string): Value {
    return this.#sql.value<Value>(`SELECT ${column} FROM configuration WHERE id = ?`, [this.id])!;
  }

  #set(fields: Readonly<Record<string, SqlValue>>): void {
    const sql = this.#sql;
    const assignments = Object.keys(fields).map((column) => `${column} = ?`);
    sql.change(() =>
      sql.run(`UPDATE configuration SET ${assignments} WHERE id = ?`, [...Object.values(fields), this.id]),
    );
  }

  /** May be empty, and need not be unique. */
  get name(): string {
    return this.#get<string | null>("name") ?? "";
  }

  set name(name: string) {
    this.#set({ name });
  }

  /** The net charge. Setting it keeps the multiplicity if that suits the electrons, and else makes it 1 or 2. */
  get charge(): number {
    return this.#get<number>("charge");
  }

  set charge(charge: number) {
    const structure = { ...this.structure, charge: whole("charge", charge) };
    const lowest = parityMultiplicity(structure);
    const suits = (structure.multiplicity - lowest) % 2 === 0;
    this.#set({ charge, spin_multiplicity: suits ? structure.multiplicity : lowest });
  }

  /** 2S + 1. */
  get multiplicity(): number {
    return this.#get<number | null>("spin_multiplicity") || this.structure.multiplicity;
  }

  set multiplicity(multiplicity: number) {
    this.#set({ spin_multiplicity: whole("multiplicity", multiplicity, 1) });
  }

  /** The electronic state, as a label. The default, "1", is the lowest state of the multiplicity. */
  get state(): string {
    return String(this.#get("state") ?? "1");
  }

  set state(state: string) {
    this.#set({ state });
  }

  get activeSpace(): ActiveSpace {
    return {
      electrons: this.#get<number | null>("n_active_electrons") ?? 0,
      orbitals: this.#get<number | null>("n_active_orbitals") ?? 0,
    };
  }

  set activeSpace({ electrons, orbitals }: ActiveSpace) {
    if (whole("active electrons", electrons, 0) > 2 * whole("active orbitals", orbitals, 0)) {
      throw new RangeError(`active space: ${orbitals} orbitals cannot hold ${electrons} electrons`);
    }
    this.#set({ n_active_electrons: electrons, n_active_orbitals: orbitals });
  }

  /** A counter for the caller's own use, which starts at 0. No edit changes it. */
  get version(): number {
    return this.#get<number>("version");
  }

  set version(version: number) {
    this.#set({ version: whole("version", version, 0) });
  }

  /** Its groups of atoms. */
  get subsets(): Subsets {
    return new Subsets(this.#store, this);
  }

  /** A snapshot, without names or properties. Each use reads the database, so keep it in a variable. */
  get structure(): Structure {
    return readStructure(this.#sql, this.id);
  }

  /**
   * Replaces the atoms, bonds, coordinates, velocities, gradients, charge, multiplicity, cell and symmetry.
   * Names and stored properties stay, and so does every other configuration.
   */
  setStructure(structure: Structure): void {
    const sql = this.#sql;
    sql.change(() => replaceStructure(sql, this.id, structure));
  }

  /** The coordinates or other vectors of `structure`, without reading the rest. */
  getVectors(kind: "coordinates"): Float64Array;
  getVectors(kind: VectorTable): Float64Array | undefined;
  getVectors(kind: VectorTable): Float64Array | undefined {
    if (!VECTOR_TABLES.includes(kind))
      throw new TypeError(`"${kind}" is not one of ${VECTOR_TABLES.join(", ")}`);
    return readCartesian(this.#sql, this.id, kind);
  }

  /**
   * Replaces the vectors that are given, which are Cartesian as in a `Structure`, and nothing else. `null` removes
   * the velocities or gradients.
   */
  setVectors(vectors: {
    readonly coordinates?: ArrayLike<number>;
    readonly velocities?: ArrayLike<number> | null;
    readonly gradients?: ArrayLike<number> | null;
  }): void {
    const sql = this.#sql;
    sql.change(() => {
      for (const kind of VECTOR_TABLES) {
        if (vectors[kind] !== undefined) writeCartesian(sql, this.id, kind, vectors[kind] ?? undefined);
      }
    });
  }

  /** The other columns of the bonds, in the order of `structure.bonds`. A bond keeps them through `setStructure`. */
  get bondAttributes(): Record<string, Column> {
    return toColumns(readBonds(this.#sql, this.id).attributes);
  }

  /** Gives each bond a value, or with `null` removes them all. No other configuration changes. */
  setBondAttribute(name: string, values: Column | null): void {
    const sql = this.#sql;
    sql.change(() => writeBondAttribute(sql, this.id, name, values ?? undefined));
  }

  /**
   * Adds a copy, subsets included, as the current configuration of its system. The two share their atoms and bonds
   * until either changes them.
   */
  copy({ name = this.name, system = this.system, properties = false }: CopyOptions = {}): Configuration {
    const sql = this.#sql;
    this.#store.systems.connect(system);
    return sql.change(() => {
      const id = copyConfiguration(sql, this.id, system.id, name);
      if (properties) insertProperties(sql, system.id, id, this.properties.list());
      this.#store.choose(system, id);
      return this.#store.configurations.created(id);
    });
  }
}
