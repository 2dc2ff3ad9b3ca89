import type { Structure } from "../structure.js";
import type { Lines } from "./lines.js";

/** A structure format, as it describes itself to the registry. */
export interface Format {
  /** The value of the `format` option. */
  readonly name: string;
  /** In lower case and without the dot. Each also serves as a name. */
  readonly extensions: readonly string[];
  /** Whether the start of a text looks like this format. */
  readonly detect?: (start: string) => boolean;
  /** Every structure in the text. */
  readonly read?: (lines: Lines) => Structure[];
  /** The text of one structure. */
  readonly write?: (structure: Structure) => string;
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

  constructor(cause: string, { file, line }: { file?: string; line?: number } = {}) {
    super(locate(cause, file, line));
    this.cause = cause;
    this.file = file;
    this.line = line;
  }
}

/** A message with its place before it. */
export function locate(message: string, file?: string, line?: number): string {
  const place = [file, line && `line ${line}`].filter(Boolean).join(", ");
  return place ? `${place}: ${message}` : message;
}
