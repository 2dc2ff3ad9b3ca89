import type { Options } from "tsup";
import { notices } from "./notices.js";

/** The build that all packages share. Declarations come from `tsc`, so that running needs no type check. */
export function library(entry: Options["entry"], options: Options = {}): Options {
  return {
    entry,
    format: "esm",
    target: "es2023",
    platform: "neutral",
    external: [/^node:/],
    removeNodeProtocol: false,
    splitting: true,
    clean: true,
    silent: true,
    ...options,
    esbuildPlugins: [...(options.esbuildPlugins ?? []), notices],
  };
}
