import { type JobState, type Table, unknownWord } from "@seamm-ts/seamm-core";

export function findTable({ tables }: JobState, name: string): Table {
  const found = tables.get(name);
  if (found) return found;
  throw new Error(
    tables.size > 0
      ? unknownWord("table", name, [...tables.keys()])
      : `there is no table "${name}" yet: create it first`,
  );
}
