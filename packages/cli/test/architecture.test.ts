import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, it } from "vitest";
import { ROOT } from "./support.js";

/** A package imports only libraries, and packages of an earlier layer. So no step package imports another. */
const LAYERS = [
  ["units", "molsystem", "ff-util"],
  ["seamm-core"],
  ["control-parameters", "xtb-step", "lammps-step", "thermal-conductivity", "standard-steps"],
  ["widgets"],
  ["editor"],
  ["cli"],
];
const layerOf = (name) => LAYERS.findIndex((layer) => layer.includes(name));
const packages = readdirSync(join(ROOT, "packages"));

function importsOf(name) {
  const folder = join(ROOT, "packages", name, "src");
  return readdirSync(folder, { recursive: true })
    .filter((file) => file.endsWith(".ts"))
    .flatMap((file) =>
      [...readFileSync(join(folder, file), "utf8").matchAll(/(?:from |import\()"([^"]+)"/g)].map(
        ([, target]) => ({ file, target }),
      ),
    );
}

describe.each(packages)("%s", (name) => {
  it("imports only from earlier layers, and only what it declares", () => {
    const { dependencies, devDependencies } = JSON.parse(
      readFileSync(join(ROOT, "packages", name, "package.json"), "utf8"),
    );
    const ours = (targets) => targets.flatMap((target) => /^@seamm-ts\/([^/]+)/.exec(target)?.[1] ?? []);
    const declared = ours(Object.keys({ ...dependencies, ...devDependencies }));
    expect(layerOf(name)).toBeGreaterThanOrEqual(0);
    expect(declared.filter((other) => layerOf(other) >= layerOf(name) && name !== "ff-util")).toEqual([]);
    expect(
      ours(importsOf(name).map(({ target }) => target)).filter((other) => !declared.includes(other)),
    ).toEqual([]);
    expect(
      importsOf(name).filter(({ file, target }) => join(file, "..", target).startsWith("../..")),
    ).toEqual([]);
  });
});

it("keeps Node's modules out of the entries that a browser imports", () => {
  const portable = packages
    // These two are exported for Node alone.
    .filter((name) => name !== "cli" && name !== "lammps-step")
    .flatMap((name) => importsOf(name).map((entry) => ({ name, ...entry })));
  expect(
    portable.filter(({ file, target }) => !file.startsWith("node/") && /^node:|\/node(\/|$)/.test(target)),
  ).toEqual([]);
});
