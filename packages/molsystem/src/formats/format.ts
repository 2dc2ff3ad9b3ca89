import type { Structure } from "../structure.js";
import type { Lines } from "./lines.js";

/** What a format may be able to store, beside the elements and coordinates of one structure. */
export type Feature =
  | "several structures"
  | "bonds"
  | "bond orders"
  /** Which image of an atom a bond leads to, where that is not the nearest. */
  | "bond images"
  | "cell"
  /** `symmetry`. A format without it is given the whole cell. */
  | "symmetry"
  | "stated group"
  /** The net charge, where it is not the sum of the formal charges. */
  | "charge"
  | "multiplicity"
  | "velocities"
  | "gradients"
  | "properties"
  /** Attributes of the atoms under any name. `Format.attributes` lists single ones. */
  | "attributes";

/** How to read a file. */
export interface ParseOptions {
  /** Such as `xyz` or `sdf`. By default the extension of `filename` decides, or else the content. */
  readonly format?: string;
  /** Named in messages. */
  readonly filename?: string;
  /** Of atoms with alternate locations in PDB and mmCIF, whether to keep one location (the default) or all. */
  readonly alternates?: "first" | "all";
  /** Told of what is left out of a structure, or is doubtful about it. */
  readonly onWarning?: (message: string) => void;
  /**
   * Told of each bad record, which is then left out; it may throw to stop. With it, each structure has its
   * `record` number. Without it, the first bad record is thrown.
   */
  readonly onError?: (error: FormatError) => void;
}

/** What a writer is given beside the structures. */
export interface WriteContext {
  /** Reports a loss that `Format.holds` does not foresee. The user sees each message once. */
  warn(message: string): void;
  /** For the comment line of a format that has one. */
  readonly comment?: string;
  /** Whether molfiles are V3000 even where V2000 would do. */
  readonly v3000?: boolean;
}

/** A structure format, as it describes itself to the registry. */
export interface Format {
  /** The value of the `format` option. */
  readonly name: string;
  /** A few words for people, such as `Tripos mol2`. */
  readonly description?: string;
  /** In lower case and without the dot. Each also serves as a name. */
  readonly extensions: readonly string[];
  /** Whether the start of a text looks like this format. */
  readonly detect?: (start: string) => boolean;
  /**
   * Every structure in the text. Each record (block, model, frame) is read inside `lines.record`, and the
   * models of one system are given their `configurationNumber`.
   */
  readonly read?: (lines: Lines, options: ParseOptions) => Iterable<Structure>;
  /** The text of a file. The structures are valid, and there is at least one. A `RangeError` refuses them. */
  readonly write?: (structures: readonly Structure[], context: WriteContext) => string;
  /** What `write` stores. The registry warns of everything else that a structure has. */
  readonly holds?: readonly Feature[];
  /** The attributes that `write` stores, such as `name` and `formal_charge`, when it cannot store all. */
  readonly attributes?: readonly string[];
  /** Another format that goes by this one's extension, if it suits these structures better. */
  readonly variantFor?: (structures: readonly Structure[]) => Format | undefined;
}

/** A file that cannot be read. The message has the form `water.xyz, line 3: <cause>`. */
export class FormatError extends Error {
  override readonly name = "FormatError";
  /** What is wrong, without the place. */
  override readonly cause: string;
  /** Undefined when the text came with no file name. */
  readonly file: string | undefined;
  /** Counting from 1. Undefined when the fault is with the file as a whole. */
  readonly line: number | undefined;
  /** The record, frame, model or block that is at fault, counting from 1, in a format that has them. */
  readonly record: number | undefined;

  constructor(cause: string, { file, line, record }: { file?: string; line?: number; record?: number } = {}) {
    super(locate(cause, file, line));
    this.cause = cause;
    this.file = file;
    this.line = line;
    this.record = record;
  }
}

/** A message with its place before it. */
export function locate(message: string, file?: string, line?: number): string {
  const place = [file, line && `line ${line}`].filter(Boolean).join(", ");
  return place ? `${place}: ${message}` : message;
}
