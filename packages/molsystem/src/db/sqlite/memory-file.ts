// sql.js keeps a database's file in an array that it replaces with one an eighth longer whenever it is full. So it
// copies a big load nine times over, which takes as long as inserting the rows. This file grows in place instead.
import { markRollbackJournal } from "./file-header.js";
import { MAX_DATABASE_BYTES } from "./limits.js";

/** ES2024's resizable buffers. An older engine ignores the option, and has no `resize`. */
type Resizable = ArrayBuffer & { readonly maxByteLength?: number; resize?(bytes: number): void };
type ResizableConstructor = new (bytes: number, options: { maxByteLength: number }) => Resizable;

const HEADROOM = 2 ** 24;

function allocate(bytes: number): Resizable {
  try {
    return new (ArrayBuffer as ResizableConstructor)(bytes, { maxByteLength: MAX_DATABASE_BYTES });
  } catch {
    // A 32-bit system may lack the address space.
    return new ArrayBuffer(bytes);
  }
}

/** The file of one database. Should sql.js outgrow it or take a real copy, the only loss is speed. */
export class MemoryFile {
  readonly #buffer: Resizable;
  /** What to give to sql.js, which calls `slice` for the array that it keeps. */
  readonly contents: Uint8Array;

  /** SQLite takes a file of one byte as empty, while sql.js would discard a file of none. */
  constructor(bytes: Uint8Array = new Uint8Array(1)) {
    this.#buffer = allocate(bytes.length);
    const whole = new Uint8Array(this.#buffer);
    whole.set(bytes);
    markRollbackJournal(whole);
    this.contents = Object.assign(new Uint8Array(this.#buffer, 0, bytes.length), { slice: () => whole });
  }

  /** Keeps room for the file to grow until the next call. The room takes no memory until it is written. */
  reserve(bytes: number): void {
    const wanted = 2 * bytes + HEADROOM;
    if (wanted > this.#buffer.byteLength && this.#buffer.maxByteLength === MAX_DATABASE_BYTES) {
      this.#buffer.resize?.(Math.min(wanted + HEADROOM, MAX_DATABASE_BYTES));
    }
  }

  /** The collector does not count what a buffer gained by resizing, so hand it to an object that dies at once. */
  release(): void {
    structuredClone(this.#buffer, { transfer: [this.#buffer] });
  }
}
