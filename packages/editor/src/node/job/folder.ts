import { type Stats, statSync } from "node:fs";
import { open, readFile } from "node:fs/promises";
import { posix } from "node:path";
import { decodeText } from "@seamm-ts/molsystem";
import { messageOf } from "@seamm-ts/seamm-core";
import { Refusal } from "../refusal.js";

export const MIB = 2 ** 20;

export const isRecord = (value: unknown): value is Record<string, unknown> =>
  typeof value === "object" && value !== null && !Array.isArray(value);

/** A job's folder, to read. Every path goes through the server's `resolve`, which keeps it inside the served folder. */
export class JobFolder {
  constructor(
    readonly name: string,
    private readonly resolve: (relative: string) => string,
  ) {}

  path(file: string): string {
    return this.resolve(posix.isAbsolute(file) ? file : posix.join(this.name, file));
  }

  stat(file: string): Stats | undefined {
    return statSync(this.path(file), { throwIfNoEntry: false });
  }

  /** Changes when one of these files does. */
  stamp(...files: string[]): string {
    const stampOf = (file: string): string => {
      try {
        const stats = this.stat(file);
        return stats ? `${stats.ino}-${stats.size}-${stats.mtimeMs}` : "";
      } catch {
        // Whatever reads the file reports the reason.
        return "unreadable";
      }
    };
    return files.map(stampOf).join();
  }

  /** The size of a file. A pipe or a device, which a read could wait on for ever, is refused. */
  size(file: string): number {
    const stats = this.stat(file);
    if (!stats) throw new Refusal(404, `This job has no ${file}.`);
    if (!stats.isFile()) throw new Refusal(422, `${file} is not an ordinary file.`);
    return stats.size;
  }

  async bytes(file: string, limit: number): Promise<Buffer> {
    const size = this.size(file);
    if (size > limit)
      throw new Refusal(
        413,
        `${file} is too large to show: it has ${Math.ceil(size / MIB)} MiB, and the limit is ${limit / MIB} MiB.`,
      );
    return readFile(this.path(file));
  }

  async slice(file: string, start: number, length: number): Promise<Buffer> {
    this.size(file);
    const handle = await open(this.path(file));
    try {
      const { buffer, bytesRead } = await handle.read(Buffer.alloc(length), 0, length, start);
      return buffer.subarray(0, bytesRead);
    } finally {
      await handle.close();
    }
  }

  /** What `read` makes of a text file. Its errors get the file's name. */
  async parse<T>(file: string, limit: number, read: (text: string) => T): Promise<T> {
    const bytes = await this.bytes(file, limit);
    return naming(file, () => read(decodeText(bytes)));
  }
}

export async function naming<T>(file: string, read: () => T | Promise<T>): Promise<T> {
  try {
    return await read();
  } catch (error) {
    throw new Refusal(422, `Cannot read ${file}, which may be damaged or half written: ${messageOf(error)}`);
  }
}

/** Keeps what was last read, until its key changes. A failure is not kept. */
export class Latest<T> {
  #entry: { readonly key: string; readonly value: Promise<T> } | undefined;

  constructor(private readonly dispose?: (value: T) => void) {}

  /** `use` is called before the value can be disposed of, and must be done with it when it returns. */
  use<R>(key: string, read: () => Promise<T>, use: (value: T) => R): Promise<R> {
    if (this.#entry?.key !== key) {
      this.#entry?.value.then(this.dispose, () => {});
      const entry = { key, value: read() };
      this.#entry = entry;
      entry.value.catch(() => {
        if (this.#entry === entry) this.#entry = undefined;
      });
    }
    return this.#entry!.value.then(use);
  }
}
