// The program calls that a job made, for a peer to repeat.
import { readdirSync, readFileSync } from "node:fs";
import { dirname, join } from "node:path";

export function callsOf(job) {
  return readdirSync(job, { recursive: true })
    .filter((name) => name.endsWith("call.json"))
    .map((name) => ({
      ...JSON.parse(readFileSync(join(job, name), "utf8")),
      folder: join(job, dirname(name)),
    }));
}
