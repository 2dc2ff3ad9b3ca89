import { mkdirSync, readdirSync, readFileSync, symlinkSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { loadPlugin } from "@seamm-ts/seamm-core/testing";
import { transformSync } from "esbuild";
import { describe, expect, it, onTestFinished, vi } from "vitest";
import { scratch } from "../../../scripts/testing.js";
import { newStepCommand } from "../src/commands/new-step.js";
import { ROOT, seamm } from "./support.js";

vi.mock("../src/terminal.js");

function enterScratch(): string {
  const [before, folder] = [process.cwd(), scratch()];
  process.chdir(folder);
  onTestFinished(() => process.chdir(before));
  return folder;
}

const newStep = (name: string, options = {}) => newStepCommand({ words: [name], options });

describe("seamm new-step", () => {
  it.each([
    ["close-contacts", "close-contacts", "close-contacts", "Close Contacts", "closeContacts"],
    [
      " Radius  of Gyration",
      "radius-of-gyration",
      "radius-of-gyration",
      "Radius of Gyration",
      "radiusOfGyration",
    ],
    ["MyRDF", "myrdf", "myrdf", "MyRDF", "myrdf"],
    ["BondOrder", "bond-order", "bond-order", "BondOrder", "bondOrder"],
    ["@Lab/pore_size", "pore-size", "@lab/pore-size", "Pore Size", "poreSize"],
    ["3d-shape", "3d-shape", "3d-shape", "3d Shape", "step3dShape"],
    ["Énergie libre", "energie-libre", "energie-libre", "Énergie libre", "energieLibre"],
    ["class", "class", "class", "Class", "classStep"],
    ["then", "then", "then", "Then", "thenStep"],
    ["quantity", "quantity", "quantity", "Quantity", "quantityStep"],
    ["run", "run", "run", "Run", "stepRun"],
    ["http", "http", "http-step", "Http", "http"],
    ["Energy", "energy", "energy", "Energy", "energy"],
  ])("makes %j into a step that loads", async (given, folder, name, step, identifier) => {
    const home = join(enterScratch(), folder);
    await newStep(given);
    const manifest = JSON.parse(readFileSync(join(home, "package.json"), "utf8"));
    expect(manifest).toMatchObject({
      name,
      seamm: { "org.molssi.seamm": { [step]: `./dist/index.js#${identifier}` } },
    });
    const compiled = (file: string) =>
      transformSync(readFileSync(join(home, file), "utf8"), { loader: "ts" }).code;
    expect(compiled("src/index.test.ts")).toContain(`runStep(${identifier},`);
    mkdirSync(join(home, "dist"));
    writeFileSync(join(home, "dist/index.js"), compiled("src/index.ts"));
    symlinkSync(join(ROOT, "packages/cli/node_modules"), join(home, "node_modules"));
    expect(await loadPlugin(home)).toMatchObject([{ name: step }]);
  });

  it.each([
    ["../outside", {}, "is a path"],
    ["/tmp/a", {}, "is a path"],
    ["@lab/a/b", {}, "is a path"],
    ["..", {}, "is a path"],
    ["", {}, "cannot name a step"],
    ['a"; process.exit()', {}, "cannot name a step"],
    ["a\nb", {}, "cannot name a step"],
    ["能量", {}, "needs a Latin letter"],
    ["a".repeat(81), {}, "longer than 80"],
    ["@my lab/a", {}, "a scope that npm refuses"],
    ["@seamm-ts/a", {}, "the scope of the built-in steps"],
    ["xtb-step", {}, '@seamm-ts/xtb-step has the step "xTB" already'],
    ["from smiles", {}, 'has the step "FromSMILESStep" already'],
    ["energy", { "sub-step-of": "LAMMPS" }, '@seamm-ts/lammps-step has the step "Energy" already'],
    ["a", { "sub-step-of": "MOPAC" }, "is xTB or LAMMPS"],
  ])("refuses %j %j, and writes nothing", async (given, options, message) => {
    const folder = enterScratch();
    await expect(newStep(given, options)).rejects.toThrow(message);
    expect(readdirSync(folder)).toEqual([]);
  });

  it("fills only a new or empty folder", async () => {
    enterScratch();
    mkdirSync("used");
    writeFileSync("used/package.json", "mine");
    writeFileSync("file", "mine");
    symlinkSync("nowhere", "link");
    for (const name of ["used", "file", "link"])
      await expect(newStep(name)).rejects.toThrow("exists already");
    expect([readdirSync("used"), readFileSync("file", "utf8")]).toEqual([["package.json"], "mine"]);
    mkdirSync("empty");
    await newStep("a", { folder: "empty" });
    await newStep("b", { folder: "deep/er" });
    for (const folder of ["empty", "deep/er"]) expect(readdirSync(folder)).toContain("package.json");
  });

  it("is bad usage with a name in several words", () => {
    expect(seamm(["new-step", "Close", "Contacts"])).toMatchObject({
      status: 2,
      stderr: "Error: a name with spaces needs quotes: seamm new-step 'Close Contacts'\n",
    });
  });
});
