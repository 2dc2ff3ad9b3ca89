import {
  existsSync,
  lstatSync,
  mkdirSync,
  readdirSync,
  readFileSync,
  realpathSync,
  writeFileSync,
} from "node:fs";
import { createRequire } from "node:module";
import { dirname, join } from "node:path";
import { alignColumns, quoteWord } from "@seamm-ts/seamm-core";
import { discoverSteps } from "@seamm-ts/seamm-core/node";
import { plainName } from "../installed-steps.js";
import type { Command } from "../main.js";
import { MAIN_EXAMPLE, SUB_STEP_EXAMPLES } from "../new-step/examples.js";
import { type Installed, importsOf, pluginFiles } from "../new-step/files.js";
import { type Names, namesOf } from "../new-step/names.js";
import { expectWords } from "../options.js";
import { print, warn } from "../terminal.js";
import { COMMANDS, UsageError } from "../usage.js";

function locate(name: string): Installed {
  const path = realpathSync(createRequire(import.meta.url).resolve(`${name}/package.json`));
  return { name, version: JSON.parse(readFileSync(path, "utf8")).version, folder: dirname(path) };
}

function refuseUsedFolder(folder: string): void {
  const found = lstatSync(folder, { throwIfNoEntry: false });
  if (!found || (found.isDirectory() && readdirSync(folder).length === 0)) return;
  throw new UsageError(`${folder} exists already, and is left as it is. Choose another name, or a --folder`);
}

function refuseUsedName({ step }: Names, namespace: string): void {
  const stem = (name: string): string => plainName(name).replace(/(?<=.)step$/, "");
  const taken = discoverSteps()
    .entries(namespace)
    .find(({ name }) => stem(name) === stem(step));
  if (taken)
    throw new UsageError(`${taken.origin} has the step "${taken.name}" already: choose another name`);
}

export const newStepCommand: Command<(typeof COMMANDS)["new-step"]> = async ({ options, words }) => {
  if (words.length > 1)
    throw new UsageError(`a name with spaces needs quotes: seamm new-step ${quoteWord(words.join(" "))}`);
  expectWords(COMMANDS["new-step"], words, 1);
  const parent = options["sub-step-of"];
  const example = parent === undefined ? MAIN_EXAMPLE : SUB_STEP_EXAMPLES.get(parent.toLowerCase());
  if (!example) throw new UsageError(`--sub-step-of is xTB or LAMMPS, not "${parent}"`);
  const code = example.source + example.test;
  const used = new Set(code.replace(/\/\/.*|".*?"/g, " ").match(/\w+/g));
  const names = namesOf(words[0]!, (word) => used.has(word));
  const folder = options.folder ?? names.folder;
  refuseUsedFolder(folder);
  refuseUsedName(names, example.namespace);
  const packages = ["@seamm-ts/cli", ...importsOf(code)].map(locate);

  mkdirSync(join(folder, "src"), { recursive: true });
  const home = realpathSync(folder);
  for (const [name, text] of Object.entries(pluginFiles(names, example, home, packages)))
    writeFileSync(join(home, name), text, { flag: "wx" });

  const next = [
    [`  cd ${quoteWord(folder)}`, ""],
    ["  npm install", "# links this seamm, and builds"],
    ["  npm test", ""],
    ["  npx seamm run example.flow", "# or edit, to see its dialog"],
  ];
  print(
    [
      `Wrote the package ${names.package}. Its step "${names.step}" is in ${join(folder, "src/index.ts")}. Next:`,
      alignColumns(next),
      `To use it from any folder:  export SEAMM_PLUGINS=${quoteWord(home)}\nOr in an npm project:       npm install ${quoteWord(home)}`,
    ].join("\n\n"),
  );
  if (packages.slice(1).some((it) => !existsSync(join(it.folder, "types"))))
    warn(
      'this seamm was built without its types, which the plugin needs. In its checkout, run "scripts/pnpm types"',
    );
  return 0;
};
