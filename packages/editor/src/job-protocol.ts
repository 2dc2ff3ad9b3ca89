// What the routes under /api/job/ answer. Each takes `path`, the job's folder; a `file` is relative to that folder.
import type { Property } from "@seamm-ts/molsystem";

/** The most rows of a table in one answer. */
export const PAGE_ROWS = 10_000;
/** The most structures in one answer to a search. */
export const PAGE_STRUCTURES = 50;

export interface Failure {
  readonly item: string;
  readonly reason: string;
  readonly folder: string;
}

export interface Summary {
  readonly title: string;
  /** `unfinished` is a job that has started, and that no run is known to be working on. */
  readonly state: "running" | "unfinished" | "finished" | "stopped" | "failed" | "unknown";
  readonly started?: string;
  readonly ended?: string;
  readonly seconds?: number;
  readonly seed?: string;
  readonly flowchart?: string;
  readonly args: readonly string[];
  readonly error?: string;
  /** The first few; `warningCount` counts them all. */
  readonly warnings: readonly string[];
  readonly warningCount: number;
  readonly failures: readonly Failure[];
  /** What could not be read. */
  readonly problems: readonly string[];
  /** Changes when the job's record, report or database does. */
  readonly stamp: string;
}

export type FileKind = "folder" | "table" | "graph" | "spectrum" | "results" | "file";

export interface Entry {
  readonly name: string;
  readonly kind: FileKind;
}

export interface Listing {
  readonly entries: readonly Entry[];
  /** How many match, listed or not. */
  readonly total: number;
}

export interface Found {
  readonly files: readonly string[];
  /** Whether there were too many folders to look in all. */
  readonly partial: boolean;
}

export interface Text {
  readonly text: string;
  /** Of a long file: how many bytes after `text` are left out, and what follows them. */
  readonly rest?: { readonly skipped: number; readonly text: string };
}

export type TableCell = string | number | null;

export interface TableData {
  readonly columns: readonly { readonly title: string; readonly units?: string }[];
  readonly rows: readonly (readonly TableCell[])[];
  readonly note?: string;
}

export interface TablePage extends TableData {
  readonly total: number;
  readonly matched: number;
}

/** A configuration, or a system that has none. */
export interface StructureName {
  readonly key: string;
  readonly system: string;
  readonly configuration?: string;
}

export interface StructureList {
  readonly entries: readonly StructureName[];
  readonly matched: number;
  readonly total: number;
  /** The key of the last system's current configuration. */
  readonly current?: string;
}

/** NaN and the infinities, which JSON lacks, are text in `value`. */
export type Result = Omit<Property, "type">;

export interface Details extends StructureName {
  /** Such as the formula and the charge. */
  readonly facts: readonly (readonly [label: string, value: string])[];
  readonly properties: readonly Result[];
  readonly systemProperties: readonly Result[];
}

export type Vector = readonly [number, number, number];

export interface Model {
  readonly symbols: readonly string[];
  /** In Å. */
  readonly coordinates: readonly number[];
  readonly bonds: readonly (readonly [i: number, j: number, order: number])[];
  /** How many more bonds go to an atom's image in another cell. */
  readonly crossing: number;
  readonly cell?: readonly Vector[];
}

export interface Figure {
  readonly data: readonly Record<string, unknown>[];
  readonly layout: Record<string, unknown>;
  readonly note?: string;
}

export interface Modes {
  /** In 1/cm. An imaginary one is negative. */
  readonly frequencies: readonly number[];
  /** In km/mol. */
  readonly intensities?: readonly number[];
  /** What vibrates, where that is known. */
  readonly subject?: string;
}

export interface Reference {
  readonly text: string;
  readonly doi?: string;
  readonly bibtex: string;
}

/** The answer of each route. */
export interface JobAnswers {
  summary: Summary;
  folder: Listing;
  find: Found;
  text: Text;
  table: TablePage;
  structures: StructureList;
  details: Details | null;
  results: readonly Result[];
  model: Model;
  graph: Figure;
  modes: Modes;
  citations: readonly Reference[];
}
