// A plugin that is installed apart from seamm, as beside a checkout, cannot resolve seamm's packages. It is lent ours.
import modules from "node:module";

/** A module hook that acts only where Node would otherwise fail. */
const LENDER = `export async function resolve(specifier, context, next) {
  try {
    return await next(specifier, context);
  } catch (error) {
    if (error.code !== "ERR_MODULE_NOT_FOUND" || !specifier.startsWith("@seamm-ts/")) throw error;
    return next(specifier, { ...context, parentURL: ${JSON.stringify(import.meta.url)} }).catch(() => Promise.reject(error));
  }
}`;

let isLending = false;

function findsCore(file: string): boolean {
  try {
    return Boolean(modules.createRequire(file).resolve("@seamm-ts/seamm-core/package.json"));
  } catch {
    return false;
  }
}

/** Imports a module of a plugin, by its `file:` URL with links resolved. */
export function importPlugin(url: string): Promise<Record<string, unknown>> {
  // A hook costs a thread, so it waits for a plugin that needs it. Node has them from 20.6.
  if (!isLending && url.startsWith("file:") && !findsCore(url)) {
    isLending = true;
    modules.register?.(`data:text/javascript,${encodeURIComponent(LENDER)}`);
  }
  return import(url);
}
