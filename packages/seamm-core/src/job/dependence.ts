import { describeKey, type Key } from "./track.js";

/** What a step does that bears on whether iterations can run side by side. `step` is such as `step 4.1 (xTB)`. */
export type Access =
  | { readonly step: string; readonly kind: "read" | "write"; readonly key: Key }
  | { readonly step: string; readonly kind: "serial"; readonly reason: string };

/** Why an iteration with these accesses, in this order, depends on the one before it, if it does. */
export function carriedForward(accesses: readonly Access[]): string | undefined {
  const written = new Set<Key>();
  const inherited = new Map<Key, string>();
  for (const access of accesses) {
    if (access.kind === "serial") return `${access.step} ${access.reason}`;
    const reader = inherited.get(access.key);
    if (access.kind === "read") {
      if (!written.has(access.key) && !reader) inherited.set(access.key, access.step);
    } else if (reader) {
      const writer = reader === access.step ? "it" : access.step;
      return `${reader} uses ${describeKey(access.key)}, which ${writer} changed in the iteration before`;
    } else {
      written.add(access.key);
    }
  }
  return undefined;
}
