import {
  existsSync,
  mkdirSync,
  readFileSync,
  realpathSync,
  renameSync,
  rmSync,
  statSync,
  truncateSync,
  writeFileSync,
} from "node:fs";
import { basename, dirname, isAbsolute, join, relative, resolve, sep } from "node:path";
import type { JobInput } from "../../steps/command-line.js";
import { appendWhole, writing } from "../disk.js";

/** For each file that steps added to, its size before the first of them did. */
export const APPEND_JOURNAL = ".appended";

/** Where a job's steps read and write. */
export class JobFiles {
  /** What the user named as arguments. */
  readonly #named: ReadonlySet<string>;
  readonly #appended = new Set<string>();

  constructor(
    readonly folder: string,
    readonly cwd: string,
    private readonly flowchart: string | undefined,
    inputs: ReadonlyMap<string, JobInput>,
    private readonly isConfined = false,
  ) {
    const words = [...inputs.values()]
      .flatMap(({ value }) => value)
      .filter((word) => typeof word === "string");
    this.#named = new Set(words.map((word) => resolve(cwd, word)).filter((path) => this.#mayUse(path)));
  }

  inputFolders(parent: string): string[] {
    return [parent, this.folder, this.cwd, ...(this.flowchart ? [dirname(this.flowchart)] : [])];
  }

  inputPath(name: string, parent: string): string {
    if (name.trim() === "") throw new Error("a file name is needed");
    const folders = this.inputFolders(parent);
    const places = [
      ...new Set(
        isAbsolute(name) ? [name, join(this.folder, name)] : folders.map((folder) => resolve(folder, name)),
      ),
    ];
    const found = places.find((path) => this.#mayUse(path) && existsSync(path));
    if (!found && !places.every((path) => this.#mayUse(path)))
      throw new Error(`this job may read only in ${this.cwd}, and "${name}" is not there: copy it there`);
    if (!found)
      throw new Error(
        `there is no file "${name}"${isAbsolute(name) ? "" : ` in ${places.map(dirname).join(" or ")}`}`,
      );
    return found;
  }

  outputPath(name: string, parent: string): string {
    if (name.trim() === "") throw new Error("a file name is needed");
    if (!isAbsolute(name)) return resolve(parent, name);
    return this.#named.has(name) || this.#isInside(name) ? name : join(this.folder, name);
  }

  /** A flowchart from someone else must not be able to replace the user's files. */
  inside(path: string): string {
    if (this.#isInside(path) || this.#named.has(path)) return path;
    throw new Error(
      `${path} is outside the job's folder. A step writes there only if the path is given as a "file" argument`,
    );
  }

  /** Makes the folder of a file that may be written. */
  prepare(path: string): string {
    mkdirSync(dirname(this.inside(path)), { recursive: true });
    return path;
  }

  write(path: string, data: string | Uint8Array): void {
    this.prepare(path);
    const temporary = join(dirname(path), `.${process.pid}.tmp`);
    try {
      writing(path, () => {
        writeFileSync(temporary, data);
        renameSync(temporary, path);
      });
    } catch (error) {
      if (existsSync(temporary)) rmSync(temporary);
      throw error;
    }
  }

  append(path: string, data: string | Uint8Array): void {
    this.prepare(path);
    if (!this.#appended.has(path)) {
      const size = statSync(path, { throwIfNoEntry: false })?.size ?? 0;
      appendWhole(
        join(this.folder, APPEND_JOURNAL),
        `${JSON.stringify([this.#isInside(path) ? relative(this.folder, path) : path, size])}\n`,
      );
      this.#appended.add(path);
    }
    appendWhole(path, data);
  }

  /** Takes back what an earlier run added to files, since a resumed run adds it again. */
  undoAppends(): void {
    const journal = join(this.folder, APPEND_JOURNAL);
    if (!existsSync(journal)) return;
    for (const line of readFileSync(journal, "utf8").split("\n").slice(0, -1)) {
      const [name, size] = JSON.parse(line) as [string, number];
      const path = resolve(this.folder, name);
      const isOurs = this.#isInside(path) || this.#named.has(path);
      if (isOurs && (statSync(path, { throwIfNoEntry: false })?.size ?? 0) > size) truncateSync(path, size);
    }
    rmSync(journal);
  }

  #isInside(path: string): boolean {
    return holds(this.folder, path);
  }

  #mayUse(path: string): boolean {
    if (!this.isConfined) return true;
    return [this.cwd, this.folder].some((folder) => holds(withoutLinks(folder), withoutLinks(path)));
  }
}

const holds = (folder: string, path: string): boolean => relative(folder, path).split(sep)[0] !== "..";

/** The real path of what need not exist yet. */
function withoutLinks(path: string): string {
  return existsSync(path) || dirname(path) === path
    ? realpathSync(path)
    : join(withoutLinks(dirname(path)), basename(path));
}
