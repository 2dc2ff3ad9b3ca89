import { lstatSync, realpathSync } from "node:fs";
import { isAbsolute, join, relative, sep } from "node:path";
import { Refusal } from "./refusal.js";

/** The folder that the editor was started on. Every path from the page goes through `resolve`. */
export class Folder {
  /** Absolute, and without links. */
  readonly path: string;

  constructor(path: string) {
    this.path = realpathSync(path);
  }

  /** Whether an absolute path, taken as it is written, is this folder or is in it. */
  holds(path: string): boolean {
    const way = relative(this.path, path);
    return way.split(sep)[0] !== ".." && !isAbsolute(way);
  }

  /** What the page calls an absolute path. */
  nameOf(path: string): string {
    return relative(this.path, path).split(sep).join("/");
  }

  /**
   * The real path of a name, which need not exist. It throws if any part leads out of the folder. A dangling link gets the
   * same answer as one that leads out, so that the answer says nothing of what is outside.
   */
  readonly resolve = (name: string): string => {
    const outside = (): Refusal => new Refusal(403, `${name} is outside the editor's folder`);
    if (name.includes("\0")) throw new Refusal(400, "a path cannot hold a NUL character");
    const parts = name.split(sep === "/" ? "/" : /[\\/]/);
    if (isAbsolute(name) || parts.includes("..")) throw outside();
    let path = this.path;
    for (const part of parts) {
      path = join(path, part);
      if (!isLink(path)) continue;
      try {
        path = realpathSync(path);
      } catch {
        throw outside();
      }
      if (!this.holds(path)) throw outside();
    }
    return path;
  };
}

function isLink(path: string): boolean {
  try {
    return lstatSync(path).isSymbolicLink();
  } catch {
    // What cannot be looked at cannot be opened either, and that error is the clearer one.
    return false;
  }
}
