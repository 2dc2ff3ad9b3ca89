// The files of a new plugin.
import { relative, sep } from "node:path";
import { Flowchart, Node, stringifyFlowchart } from "@seamm-ts/seamm-core";
import { fromSmiles } from "@seamm-ts/standard-steps";
import type { Example } from "./examples.js";
import type { Names } from "./names.js";

/** One of our packages, as it is installed with the running command. */
export interface Installed {
  readonly name: string;
  readonly version: string;
  readonly folder: string;
}

const json = (data: unknown): string => `${JSON.stringify(data, null, 2)}\n`;

const TSCONFIG = {
  compilerOptions: {
    target: "ES2023",
    lib: ["ES2023"],
    module: "NodeNext",
    types: ["node"],
    strict: true,
    skipLibCheck: true,
    declaration: true,
    noEmitOnError: true,
    rootDir: "src",
    outDir: "dist",
  },
  include: ["src"],
};

/** Our packages that some code imports. */
export function importsOf(code: string): string[] {
  return [...new Set(code.match(/@seamm-ts\/[\w-]+/g))].sort();
}

function manifest(names: Names, example: Example, folder: string, packages: readonly Installed[]): object {
  const peers = packages.filter(({ name }) => importsOf(example.source).includes(name));
  const link = (target: string): string => `file:${relative(folder, target).split(sep).join("/")}`;
  return {
    name: names.package,
    version: "0.1.0",
    description: `The ${names.step} step, for seamm-ts`,
    keywords: ["seamm-step"],
    type: "module",
    engines: { node: ">=20" },
    exports: {
      ".": { types: "./dist/index.d.ts", default: "./dist/index.js" },
      "./package.json": "./package.json",
    },
    files: ["dist", "!dist/*.test.*"],
    seamm: { [example.namespace]: { [names.step]: `./dist/index.js#${names.identifier}` } },
    scripts: { build: "tsc", prepare: "tsc", test: "tsc && node --test dist/*.test.js" },
    // Optional, so that npm does not ask a registry for packages that are installed from files.
    peerDependencies: Object.fromEntries(peers.map(({ name, version }) => [name, `^${version}`])),
    peerDependenciesMeta: Object.fromEntries(peers.map(({ name }) => [name, { optional: true }])),
    devDependencies: {
      ...Object.fromEntries(packages.map((it) => [it.name, link(it.folder)])),
      "@types/node": "^20.19.0",
      typescript: "~5.9.3",
    },
  };
}

function readme(names: Names): string {
  return `# ${names.package}

The step "${names.step}" for seamm-ts. It is in \`src/index.ts\`, and its test is beside it.

\`\`\`sh
npm install                    # installs TypeScript, links seamm, and builds
npm test                       # builds and tests
npx seamm run example.flow     # seamm finds the step in the current folder
npx seamm edit example.flow    # with its dialog
\`\`\`

To use it from any folder, put this folder's path in the environment variable \`SEAMM_PLUGINS\`. In an npm project,
\`npm install PATH\` links it. Either way, each \`npm run build\` takes effect at once. For someone else, \`npm pack\` makes a
file that they install with npm, in the folder where they work.

The \`file:\` entries in \`package.json\` lead to the seamm that wrote this package. If either one moves, correct them.
`;
}

/** The text of each file by its path in `folder`, which is where they will be, with links resolved. */
export function pluginFiles(
  names: Names,
  example: Example,
  folder: string,
  packages: readonly Installed[],
): Record<string, string> {
  const fill = (code: string): string =>
    code.replace(/STEP_(NAME|FUNCTION)/g, (_, what) =>
      what === "NAME" ? JSON.stringify(names.step) : names.identifier,
    );
  const chart = new Flowchart({ title: `${names.step} of ethanol` }).add(
    fromSmiles({ smiles: "CCO" }),
    ...example.flowchart(new Node({ name: names.step })),
  );
  return {
    "package.json": json(manifest(names, example, folder, packages)),
    "tsconfig.json": json(TSCONFIG),
    "src/index.ts": fill(example.source),
    "src/index.test.ts": fill(example.test),
    "example.flow": stringifyFlowchart(chart),
    "README.md": readme(names),
    ".gitignore": "node_modules/\ndist/\nJob_*/\n*.tgz\n",
  };
}
