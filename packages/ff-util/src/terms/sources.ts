import type { Source } from "../expression/types.js";
import type { Parameter } from "./search.js";

export function sourceOf({ kind, types, route, wildcard, row }: Parameter): Source {
  return { kind, types, route, wildcard, row };
}

/** For a term that has no row, and is allowed to be zero. */
export function zeroSource(kind: string, types: readonly string[]): Source {
  return { kind, types, route: "zero", wildcard: false };
}
