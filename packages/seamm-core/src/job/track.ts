import type { Structure } from "@seamm-ts/molsystem";
import type { Current, Variables } from "../steps/context.js";
import type { Value } from "../values/value.js";
import { databaseView } from "./structures.js";

/** The current structure and its names are carried like variables, under keys that no variable can have. */
export const STRUCTURE = Symbol("the current structure");
const SYSTEM_NAME = Symbol("the current system's name");
const CONFIGURATION_NAME = Symbol("the current configuration's name");

export type Key = string | symbol;

export function describeKey(key: Key): string {
  return typeof key === "string" ? `the variable "${key}"` : key.description!;
}

/**
 * What one line of execution carries from step to step: its variables and current structure.
 *
 * A fork may start before its turn. Until then it keeps its changes back, and notes what it read from its parent. If all of
 * that is still the same when its turn comes, it has done just what it would have done in a serial run.
 */
export class Track {
  readonly #parent: Track | undefined;
  readonly #own = new Map<Key, unknown>();
  /** Defined until its turn has come. */
  #early: { readonly read: Map<Key, unknown>; readonly changes: (() => void)[] } | undefined;

  readonly variables: Variables = {
    get: (name) =>
      name === "_system_db" ? databaseView(this.current) : (this.#get(name) as Value | undefined),
    set: (name, value) => this.#set(name, value),
  };

  readonly current: Current = Object.defineProperties({} as Current, {
    structure: { get: () => this.#get(STRUCTURE) as Structure | undefined },
    systemName: { get: () => this.#get(SYSTEM_NAME) ?? "" },
    configurationName: { get: () => this.#get(CONFIGURATION_NAME) ?? "" },
  });

  constructor(parent?: Track) {
    this.#parent = parent;
    this.#early = parent && { read: new Map(), changes: [] };
  }

  /** The variables that were set on this track. */
  ownVariables(): [string, Value][] {
    return [...this.#own].filter((entry): entry is [string, Value] => typeof entry[0] === "string");
  }

  /** A name that is left out stays as it is. */
  makeCurrent(structure: Structure, { systemName, configurationName }: Partial<Current>): void {
    this.#set(STRUCTURE, structure);
    if (systemName !== undefined) this.#set(SYSTEM_NAME, systemName);
    if (configurationName !== undefined) this.#set(CONFIGURATION_NAME, configurationName);
  }

  /** Hides a structure that this track has only inherited. */
  hideInheritedStructure(): void {
    if (!this.#own.has(STRUCTURE)) this.#own.set(STRUCTURE, undefined);
  }

  /** Makes a change to what the job shares: now, or once it is this track's turn. */
  commit(change: () => void): void {
    if (this.#parent) this.#toParent((parent) => parent.commit(change));
    else change();
  }

  /** Something that this fork read before its turn, and that has changed since. */
  staleKey(): Key | undefined {
    return [...(this.#early?.read ?? [])].find(
      ([key, value]) => !Object.is(this.#parent!.#get(key), value),
    )?.[0];
  }

  /** Hands over the changes that were kept back, up to the first that throws. Later ones go straight to the parent. */
  takeTurn(): void {
    const changes = this.#early?.changes ?? [];
    this.#early = undefined;
    for (const change of changes) change();
  }

  /** Drops the changes that this fork has kept back, and any that it makes from now on. */
  abandon(): void {
    this.#early = { read: new Map(), changes: [] };
  }

  #get(key: Key): unknown {
    if (this.#own.has(key) || !this.#parent) return this.#own.get(key);
    const read = this.#early?.read;
    if (!read) return this.#parent.#get(key);
    if (!read.has(key)) read.set(key, this.#parent.#get(key));
    return read.get(key);
  }

  #set(key: Key, value: unknown): void {
    this.#own.set(key, value);
    if (this.#parent) this.#toParent((parent) => parent.#set(key, value));
  }

  #toParent(change: (parent: Track) => void): void {
    if (this.#early) this.#early.changes.push(() => change(this.#parent!));
    else change(this.#parent!);
  }
}
