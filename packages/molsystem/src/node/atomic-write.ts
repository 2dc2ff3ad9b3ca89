import { open, realpath, rename, rm, stat } from "node:fs/promises";
import { basename, dirname, join } from "node:path";

/** Settles to undefined where a file does not exist. */
export function ifExists<T>(promise: Promise<T>): Promise<T | undefined> {
  return promise.catch((error: NodeJS.ErrnoException) => {
    if (error.code !== "ENOENT") throw error;
    return undefined;
  });
}

/**
 * Writes a file so that a reader, or a crash, finds either all of the old content or all of the new.
 * It follows a symbolic link, and keeps the permissions of an existing file unless `mode` is given.
 */
export async function writeFileAtomic(
  path: string,
  data: string | Uint8Array,
  options: { readonly mode?: number } = {},
): Promise<void> {
  let temporary: string | undefined;
  try {
    const target = (await ifExists(realpath(path))) ?? path;
    const existing = await ifExists(stat(target));
    // Renaming would put a plain file in the place of a device or a pipe.
    if (existing && !existing.isFile()) throw new Error("it is not a regular file");
    const mode = options.mode ?? (existing && existing.mode & 0o777);
    const name = join(
      dirname(target),
      `.${basename(target).slice(0, 50)}.${Math.random().toString(36).slice(2)}.tmp`,
    );
    const file = await open(name, "wx", mode);
    temporary = name;
    try {
      await file.writeFile(data);
      // The umask has cut down the mode given to open. Some file systems have no modes to set.
      if (mode !== undefined) await file.chmod(mode).catch(() => undefined);
      await file.sync();
    } finally {
      await file.close();
    }
    await rename(temporary, target);
  } catch (error) {
    if (temporary) await rm(temporary, { force: true });
    const { code, message } = error as NodeJS.ErrnoException;
    // The system's message would name the temporary file.
    const cause = code === "ENOENT" ? "its folder does not exist" : message.replace(/, \w+ '.*$/s, "");
    throw Object.assign(new Error(`Cannot write ${path}: ${cause}`, { cause: error }), { code });
  }
}
