// What is in each tarball.
import { execFileSync } from "node:child_process";
import { mkdirSync, mkdtempSync, readdirSync, readFileSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { build } from "esbuild";
import { publint } from "publint";
import { formatMessage } from "publint/utils";
import ts from "typescript";
import { afterAll, beforeAll, describe, expect, it } from "vitest";
import { credit } from "../../../../scripts/notices.js";
import { asUser, tarballs } from "../../../../scripts/packed.js";
import { ROOT } from "../support.js";

const PACKAGES = readdirSync(join(ROOT, "packages"));
const unpacked = mkdtempSync(join(tmpdir(), "seamm-tarballs-"));

beforeAll(async () => {
  const files = await tarballs();
  for (const name of PACKAGES) {
    mkdirSync(join(unpacked, name));
    execFileSync("tar", [
      "-xzf",
      files[`@seamm-ts/${name}`]!,
      "--strip-components=1",
      "-C",
      join(unpacked, name),
    ]);
  }
}, 300_000);
afterAll(() => rmSync(unpacked, { recursive: true }));

const read = (name: string, file: string): string => readFileSync(join(unpacked, name, file), "utf8");
const filesOf = (name: string, pattern: RegExp): string[] =>
  readdirSync(join(unpacked, name), { recursive: true, encoding: "utf8" }).filter((file) =>
    pattern.test(file),
  );
const libraryOf = (specifier: string): string => /^(@[^/]+\/)?[^/]+/.exec(specifier)![0];

/** The text of each notice, by the name of its library. */
function notices(name: string): Record<string, string> {
  const sections = read(name, "dist/NOTICES.txt")
    .split(/^={80}\n/m)
    .slice(1);
  return Object.fromEntries(sections.map((text) => [text.split(" ")[0], text]));
}

/** The libraries that the scripts import. The editor's page is served as it is, and imports none. */
async function importedByScripts(name: string): Promise<string[]> {
  const { metafile } = await build({
    entryPoints: filesOf(name, /^(bin|dist)\/(?!page\/).*\.js$/),
    absWorkingDir: join(unpacked, name),
    outdir: "unused",
    bundle: true,
    external: ["*"],
    format: "esm",
    write: false,
    metafile: true,
    logLevel: "silent",
  });
  return Object.values(metafile.outputs).flatMap(({ imports }) => imports.map(({ path }) => path));
}

/** What the declarations import that can be reached from `exports`. */
function importedByTypes(name: string): string[] {
  const files = new Set(read(name, "package.json").match(/types\/.*\.d\.ts/g));
  const found: string[] = [];
  for (const file of files)
    for (const { fileName } of ts.preProcessFile(read(name, file)).importedFiles)
      if (fileName.startsWith(".")) files.add(join(file, "..", fileName.replace(/\.js$/, ".d.ts")));
      else found.push(fileName);
  return found;
}

describe.each(PACKAGES)("%s", (name) => {
  it("passes publint, suggestions included", async () => {
    const { messages, pkg } = await publint({ pkgDir: join(unpacked, name), pack: false });
    expect(messages.map((message) => formatMessage(message, pkg, { color: false }))).toEqual([]);
  });

  it("has the licence and a README, and neither sources nor a path of the checkout", () => {
    expect(read(name, "LICENSE")).toBe(readFileSync(join(ROOT, "LICENSE"), "utf8"));
    expect(read(name, "README.md")).toContain(`@seamm-ts/${name}`);
    expect(filesOf(name, /^(?!(bin|data|dist|types)(\/|$))/).sort()).toEqual([
      "LICENSE",
      "README.md",
      "package.json",
    ]);
    expect(read(name, "package.json")).not.toContain("workspace:");
    expect(filesOf(name, /\.\w+$/).filter((file) => read(name, file).includes(`${ROOT}packages`))).toEqual(
      [],
    );
  });

  it("depends on what its scripts and types import, and on no other library", async () => {
    const { dependencies, peerDependencies } = JSON.parse(read(name, "package.json"));
    const declared = Object.keys({ ...dependencies, ...peerDependencies });
    const libraries = (specifiers: string[]): string[] =>
      specifiers.filter((specifier) => !/^(\.|node:)/.test(specifier)).map(libraryOf);
    const scripts = libraries(await importedByScripts(name));
    const types = libraries(importedByTypes(name));
    expect(scripts.filter((library) => !declared.includes(library))).toEqual([]);
    expect(types.filter((library) => !declared.some((it) => it.replace("@types/", "") === library))).toEqual(
      [],
    );

    // Our own may be there for a private type, or as steps for the registry to find.
    const others = declared.filter((library) => !library.startsWith("@seamm-ts/"));
    expect(
      others.filter((library) => ![...scripts, ...types].includes(library.replace("@types/", ""))),
    ).toEqual([]);
  });

  it("has a notice for each library that the bundler names in its scripts", () => {
    const named = filesOf(name, /\.js$/).flatMap((file) =>
      [...read(name, file).matchAll(/^\/\/ \S*node_modules\/(\S+)$/gm)].map(([, path]) => libraryOf(path!)),
    );
    const credited = notices(name);
    expect([...new Set(named)].filter((library) => !(library in credited))).toEqual([]);
  });
});

it.each([
  ["units", "mathjs", /Apache License\s+Version 2\.0[\s\S]+END OF TERMS[\s\S]+Jos de Jong/],
  ["units", "fastest-levenshtein", /Kasper Unn Weihe[\s\S]+Permission is hereby granted/],
  ["molsystem", "pako", /Vitaly Puzrin[\s\S]+Permission is hereby granted/],
  ["molsystem", "openchemlib", /Redistribution and use/],
  ["seamm-core", "zod", /Colin McDonnell[\s\S]+Permission is hereby granted/],
  // As text.
  ["seamm-core", "plotly.js-basic-dist-min", /Plotly[\s\S]+Permission is hereby granted/],
  // Minified, so that no comment names them.
  ["editor", "lit-html", /Google LLC[\s\S]+Redistribution and use/],
  ["editor", "3dmol", /University of Pittsburgh[\s\S]+Redistribution and use/],
  // Within 3Dmol's bundle, and within core's.
  ["editor", "upng-js", /Photopea[\s\S]+Permission is hereby granted/],
  ["editor", "zod", /Colin McDonnell/],
])("%s has the licence of %s", (name, library, text) => {
  expect(notices(name)[library]).toMatch(text);
});

it("leaves lammps.js, which is under the GPL, to the user, and would refuse to bundle it", () => {
  expect(JSON.parse(read("lammps-step", "package.json")).peerDependenciesMeta).toEqual({
    "lammps.js": { optional: true },
  });
  expect(notices("lammps-step")).not.toHaveProperty(["lammps.js"]);
  expect(() => credit(join(ROOT, "packages/lammps-step/node_modules/lammps.js"))).toThrow("does not allow");
});

it("refuses npm pack, whose tarball could not be installed", async () => {
  await expect(asUser(join(ROOT, "packages/units"), ["npm", "pack", "--dry-run"])).rejects.toThrow(
    "scripts/pack",
  );
});
