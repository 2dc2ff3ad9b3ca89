import { mkdirSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { Flowchart, Node, stringifyFlowchart } from "@seamm-ts/seamm-core";
import { expect, it } from "vitest";
import { scratch } from "../../../scripts/testing.js";
import { seamm } from "./support.js";

const step = (name: string, more = ""): string =>
  `export default { definition: { name: "${name}", description: "Greets.", run: (c) => c.print("good day"), ${more} } };`;
const listing = (name: string, target = "./step.mjs"): string =>
  `"seamm": { "org.molssi.seamm": { "${name}": "${target}" } }`;

/** A package, the rest of its manifest, its code, and what is said of it. These are found with no import. */
const UNREADABLE = [
  ["not-json", `${listing("A")},`, "", /not-json: its package.json is not JSON/],
  ["bad-list", '"seamm": ["B"]', "", /bad-list: "seamm" in its package.json should be like/],
  ["unbuilt", listing("Unbuilt", "./dist/a.js"), "", /"Unbuilt" of unbuilt .* Has the package been built\?/],
  ["clash", listing("xTB"), step("xTB"), /clash: its step "xTB" is passed over, since @seamm-ts\/xtb-step/],
] as const;

const UNLOADABLE = [
  ["Throws", listing("Throws"), 'throw new Error("no luck");', /"Throws" of Throws .*: no luck/],
  ["Syntax", listing("Syntax"), "export default {", /"Syntax" of Syntax cannot be loaded: Unexpected/],
  ["Lacks", listing("Lacks"), 'import "absent";', /"Lacks" of Lacks .*: it needs the package absent,/],
  ["Export", listing("Export", "./step.mjs#x"), step("Export"), /"Export" of Export .* has no export "x"/],
  ["Other", listing("Other"), "export default 5;", /"Other" of Other .* not a step made by defineStep/],
  ["Renamed", listing("Renamed"), step("New"), /"Renamed" of Renamed .* is the step "New"/],
  ["Fields", listing("Fields"), step("Fields", "parameters: { n: 3 }"), /of Fields .* its parameter "n"/],
  ["Programs", listing("Programs"), step("Programs", 'programs: ["ls"]'), /of Programs .* its programs must/],
] as const;

function project(): string {
  const cwd = scratch();
  for (const [name, manifest, code] of [
    ...UNREADABLE,
    ...UNLOADABLE,
    ["sound", listing("Greet"), step("Greet")],
  ]) {
    const folder = join(cwd, "node_modules", name);
    mkdirSync(folder, { recursive: true });
    writeFileSync(join(folder, "package.json"), `{ "name": "${name}", ${manifest} }`);
    writeFileSync(join(folder, "step.mjs"), code);
  }
  const save = (file: string, names: string[]): void =>
    writeFileSync(
      join(cwd, file),
      stringifyFlowchart(new Flowchart().add(...names.map((name) => new Node({ name })))),
    );
  save("sound.flow", ["Greet"]);
  save("broken.flow", ["B", "Unbuilt", ...UNLOADABLE.map(([name]) => name)]);
  return cwd;
}

it.each([
  ["steps", /Greet +Greets. \[sound\]/],
  ["doctor", /Plugins +sound\n/],
])("seamm %s names each broken plugin once, and goes on", (command, wanted) => {
  const { status, stdout, stderr } = seamm([command], { cwd: project() });
  expect([status, stdout]).toEqual([0, expect.stringMatching(wanted)]);
  const all = [...UNREADABLE, ...UNLOADABLE];
  for (const [, , , message] of all) expect(stderr).toMatch(message);
  expect(stderr.trim().split("\n")).toHaveLength(all.length);
});

it.each([
  ["check", "has no problems"],
  ["run", "good day"],
])("seamm %s names them too, and imports only those that the flowchart uses", (command, wanted) => {
  const cwd = project();
  const sound = seamm([command, "sound.flow"], { cwd });
  expect([sound.status, sound.stdout]).toEqual([0, expect.stringContaining(wanted)]);
  for (const [, , , message] of UNREADABLE) expect(sound.stderr).toMatch(message);
  expect(sound.stderr.trim().split("\n")).toHaveLength(UNREADABLE.length);

  const broken = seamm([command, "broken.flow"], { cwd });
  expect(broken.status).toBe(2);
  for (const [, , , message] of [...UNREADABLE, ...UNLOADABLE]) expect(broken.stderr).toMatch(message);
});
