import type { Structure } from "../structure.js";
import { FormatError, locate, type ParseOptions } from "./format.js";

/** A cursor over the lines of a text, which knows where it is when something goes wrong. */
export class Lines {
  /** The number of the line that was read last. */
  number = 0;
  /** Such as `record 3`; it goes before every message. */
  context = "";
  /** The whole text, with LF for every line ending. */
  readonly text: string;
  /** Where in `text` the next line starts. */
  offset = 0;
  readonly #file: string | undefined;
  readonly #onWarning: ParseOptions["onWarning"];
  readonly #onError: ParseOptions["onError"];
  readonly #warned = new Set<string>();
  #lastOffset = 0;
  #record: number | undefined;
  #counted = { offset: 0, line: 1 };

  constructor(
    text: string,
    file?: string,
    onWarning?: ParseOptions["onWarning"],
    onError?: ParseOptions["onError"],
  ) {
    this.text = text;
    this.#file = file;
    this.#onWarning = onWarning;
    this.#onError = onError;
  }

  /** The next line, or undefined at the end. */
  next(): string | undefined {
    if (this.offset >= this.text.length) return undefined;
    const found = this.text.indexOf("\n", this.offset);
    const end = found < 0 ? this.text.length : found;
    this.#lastOffset = this.offset;
    this.offset = end + 1;
    this.number++;
    return this.text.slice(this.#lastOffset, end);
  }

  /** The next line that is not blank, or undefined at the end. */
  nextFilled(): string | undefined {
    let line = this.next();
    while (line?.trim() === "") line = this.next();
    return line;
  }

  /** The next line that is not blank. At the end, it is an error that says what is missing. */
  require(expected: string): string {
    const line = this.nextFilled();
    if (line === undefined) throw this.error(`the file ends before ${expected}`);
    return line;
  }

  /** Puts back the line that was just read. */
  back(): void {
    this.offset = this.#lastOffset;
    this.number--;
  }

  /** Stops before the next line that passes a test, or at the end. */
  skipTo(fits: (line: string) => boolean): void {
    let line = this.next();
    while (line !== undefined && !fits(line)) line = this.next();
    if (line !== undefined) this.back();
  }

  /** The number of the line that holds a position of `text`. It counts from the position asked for last. */
  lineAt(position: number): number {
    let { offset, line } = this.#counted;
    const target = Math.max(0, Math.min(position, this.text.length));
    for (; offset < target; offset++) if (this.text.charCodeAt(offset) === 10) line++;
    for (; offset > target; offset--) if (this.text.charCodeAt(offset - 1) === 10) line--;
    this.#counted = { offset, line };
    return line;
  }

  /** Goes to the line that starts at a position of `text`. */
  seek(position: number): void {
    this.offset = position;
    this.number = this.lineAt(position) - 1;
  }

  error(cause: string, line: number = this.number): FormatError {
    return new FormatError(this.#inContext(cause), { file: this.#file, line, record: this.#record });
  }

  /**
   * Reads one record of a file, and names it in messages as `<kind> <number>`, unless the kind is empty. Gives
   * undefined for a bad record that the caller chose to leave out: the reader then has to find the next one.
   */
  record<T extends Structure>(kind: string, number: number, read: () => T): T | undefined {
    this.context = kind && `${kind} ${number}`;
    this.#record = number;
    try {
      const structure = read();
      return this.#onError ? { ...structure, record: number } : structure;
    } catch (error) {
      if (!this.#onError || !(error instanceof FormatError)) throw error;
      this.#onError(error);
      return undefined;
    } finally {
      this.context = "";
      this.#record = undefined;
    }
  }

  /** Runs a check of the model, and reports what it refuses as a fault of this file. */
  check<T>(line: number, action: () => T): T {
    try {
      return action();
    } catch (error) {
      throw error instanceof RangeError ? this.error(error.message, line) : error;
    }
  }

  /** Gives a warning, at only its first place in the file. */
  warn(message: string, line: number = this.number): void {
    if (this.#warned.has(message)) return;
    this.#warned.add(message);
    this.#onWarning?.(locate(this.#inContext(message), this.#file, line));
  }

  #inContext(message: string): string {
    return this.context ? `${this.context}: ${message}` : message;
  }
}
