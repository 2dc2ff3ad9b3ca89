// Writes dist/NOTICES.txt: the licence of each library of which the bundler put anything into a package.
import { existsSync, mkdirSync, readdirSync, readFileSync, realpathSync, writeFileSync } from "node:fs";
import { dirname, join, resolve } from "node:path";
import type { Metafile, Plugin } from "esbuild";

const FILE = "dist/NOTICES.txt";
const RULE = `\n${"=".repeat(80)}\n`;

/** The notices so far, of all the builds of the package in the current folder. */
const sections = new Set<string>();

interface Manifest {
  readonly name: string;
  readonly version: string;
  readonly license?: string;
  readonly dependencies?: Readonly<Record<string, string>>;
}

const text = (...path: string[]): string => readFileSync(join(...path), "utf8");
const manifestOf = (folder: string): Manifest => JSON.parse(text(folder, "package.json"));

/** The folder of the installed library that holds a file. */
const libraryOf = (file: string): string | undefined => /^.*\/node_modules\/(@[^/]+\/)?[^/]+/.exec(file)?.[0];

function licenceText(folder: string): string {
  const names = readdirSync(folder).sort();
  const files = names.filter((name) => /^(licen[cs]e|copying|notice)/i.test(name));
  if (files.length > 0) return files.map((name) => text(folder, name).trim()).join("\n\n");
  // Some have it only as the last section of their README.
  const readme = names.find((name) => /^readme/i.test(name));
  const section = readme && /^#* *licen[cs]e\b.*\n([\s\S]*copyright[\s\S]+)/im.exec(text(folder, readme));
  if (!section) throw new Error(`${folder} is bundled, and has no licence text to pass on`);
  return section[1]!.trim();
}

/** Adds a library's notice. The plugin calls it; a build does for what it took from a library in another way. */
export function credit(folder: string, notice: string = licenceText(folder)): void {
  const { name, version, license = "see below" } = manifestOf(folder);
  if (name === "lammps.js" || /GPL/.test(license))
    throw new Error(`${name} (${license}) is bundled, which its licence does not allow here`);
  sections.add(`${name} ${version} (${license})\n\n${notice.replaceAll("\r\n", "\n")}\n`);
}

function creditFile(file: string): void {
  const folder = libraryOf(file);
  if (folder) {
    credit(folder);
    // A library that comes as a bundle has its own dependencies inside it, under their paths.
    const source = text(file);
    for (const name of Object.keys(manifestOf(folder).dependencies ?? {}))
      if (source.includes(`node_modules/${name}/`))
        credit(join(folder.slice(0, -manifestOf(folder).name.length), name));
    return;
  }
  // Another of our packages, as built, brings what it bundles.
  const theirs = /^(.*\/packages\/[^/]+)\/dist\//.exec(file)?.[1];
  if (theirs && theirs !== process.cwd() && existsSync(join(theirs, FILE)))
    for (const section of text(theirs, FILE).split(RULE).slice(1)) sections.add(section);
}

function bundledFiles({ outputs }: Metafile): Set<string> {
  const inputs = Object.values(outputs).flatMap((output) => Object.entries(output.inputs));
  const paths = inputs.flatMap(([input, { bytesInOutput }]) =>
    // A plugin's namespace comes before the path, and import attributes after it.
    bytesInOutput > 0 ? [resolve(input.replace(/^[\w-]+:| with \{.*$/g, ""))] : [],
  );
  return new Set(paths.filter((path) => existsSync(path)).map((path) => realpathSync(path)));
}

export const notices: Plugin = {
  name: "notices",
  setup(build) {
    build.initialOptions.metafile = true;
    build.onEnd(({ metafile }) => {
      if (!metafile) return;
      for (const file of bundledFiles(metafile)) creditFile(file);
      const { name } = manifestOf(".");
      const heading =
        sections.size > 0
          ? `${name} holds code or data of the libraries below. Its own licence is in LICENSE.\n`
          : `${name} holds no other library. Its own licence is in LICENSE.\n`;
      mkdirSync(dirname(FILE), { recursive: true });
      writeFileSync(FILE, [heading, ...[...sections].sort()].join(RULE));
    });
  },
};
