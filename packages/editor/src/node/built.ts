import { createRequire } from "node:module";
import { join } from "node:path";

/** The path of something that is built with this package. */
export function builtPath(name: string): string {
  return join(createRequire(import.meta.url).resolve("@seamm-ts/editor/package.json"), "../dist", name);
}
