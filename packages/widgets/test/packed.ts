// A Map does not survive the trip between a test and its page.
import type { Value } from "@seamm-ts/seamm-core";

export type Packed = unknown;

export function pack(value: Value): Packed {
  if (value instanceof Map) return { entries: [...value].map(([key, item]) => [key, pack(item)]) };
  return Array.isArray(value) ? value.map(pack) : value;
}

export function unpack(packed: Packed): Value {
  if (Array.isArray(packed)) return packed.map(unpack);
  if (typeof packed !== "object" || packed === null) return packed as Value;
  return new Map(
    (packed as { entries: [string, Packed][] }).entries.map(([key, item]) => [key, unpack(item)]),
  );
}
