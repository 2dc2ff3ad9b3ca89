// Short cuts to the files of this package and its dependencies, for when they lie on disk as they were installed.

/**
 * Calls `read` with Node's `require` for this package. The result is undefined in a browser, before Node 20.16, inside a
 * bundle and if `read` fails, so the caller must have another way.
 */
export function fromInstallation<T>(read: (load: NodeJS.Require) => T): T | undefined {
  try {
    const load = globalThis.process.getBuiltinModule("node:module").createRequire(import.meta.url);
    // Beside a bundle there may be other versions of the dependencies.
    return load("../package.json").name === "@seamm-ts/molsystem" ? read(load) : undefined;
  } catch {
    return undefined;
  }
}

/** The export of a CommonJS package. `import` would first scan all its source for names, which takes longer than running it. */
export async function loadCommonJs<T>(name: string, imported: () => Promise<{ default: T }>): Promise<T> {
  return fromInstallation<T>((load) => load(name)) ?? (await imported()).default;
}
