// The report of each package's public API, from its declarations. `scripts/pnpm api` writes them to packages/*/api.md.
import { mkdirSync, mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { join, relative } from "node:path";
import { fileURLToPath } from "node:url";
import { CompilerState, Extractor, ExtractorConfig, ExtractorLogLevel } from "@microsoft/api-extractor";

const ROOT = fileURLToPath(new URL("..", import.meta.url));

interface Manifest {
  readonly exports: Readonly<Record<string, string | { readonly types: string }>>;
}

/** A file that exports each entry of a package as a namespace, so that what two entries share is reported once. */
function entriesAsOneFile(folder: string, from: string): string {
  const { exports }: Manifest = JSON.parse(readFileSync(join(folder, "package.json"), "utf8"));
  const lines = Object.entries(exports).flatMap(([path, target]) => {
    if (typeof target === "string") return [];
    const name = `entry${path.slice(1).replace(/\W/g, "_")}`;
    const file = relative(from, join(folder, target.types)).replace(/\.d\.ts$/, ".js");
    return [`import * as ${name} from ${JSON.stringify(file)};\nexport { ${name} };\n`];
  });
  return lines.join("");
}

function configure(name: string, work: string): ExtractorConfig[] {
  const folder = join(ROOT, "packages", name);
  const entries = entriesAsOneFile(folder, work);
  if (!entries) return [];
  const entry = join(work, `${name}.d.ts`);
  writeFileSync(entry, entries);
  const compilerOptions = { target: "ES2023", module: "NodeNext", types: ["node"], skipLibCheck: true };
  const none = { default: { logLevel: ExtractorLogLevel.None } };
  const config = ExtractorConfig.prepare({
    configObjectFullPath: undefined,
    packageJsonFullPath: join(folder, "package.json"),
    configObject: {
      projectFolder: ROOT,
      mainEntryPointFilePath: entry,
      newlineKind: "lf",
      compiler: { overrideTsconfig: { compilerOptions, files: [entry] } },
      apiReport: {
        enabled: true,
        reportFileName: name,
        reportFolder: work,
        reportTempFolder: work,
        // A type that a signature uses is part of the API, whether or not it can be imported.
        includeForgottenExports: true,
      },
      messages: { extractorMessageReporting: none, tsdocMessageReporting: none },
    },
  });
  return [config];
}

/** Leaves out the marks of members with no comment, and sorts unions of texts, whose order shifts with unrelated changes. */
function tidy(report: string): string {
  return report
    .replace(/^ +\/\/ \(undocumented\)\n|^\/\/ \(No @packageDocumentation.*\n\n/gm, "")
    .replace(/"[^"\n|]*"(?: \| "[^"\n|]*")+/g, (union) => union.split(" | ").sort().join(" | "));
}

/** The text of each report, by its path. */
export function apiReports(): Map<string, string> {
  mkdirSync(join(ROOT, ".build"), { recursive: true });
  const work = mkdtempSync(join(ROOT, ".build", "api-"));
  try {
    const configs = readdirSync(join(ROOT, "packages")).flatMap((name) => configure(name, work));
    const additionalEntryPoints = configs.map((config) => config.mainEntryPointFilePath);
    const compilerState = CompilerState.create(configs[0]!, { additionalEntryPoints });
    return new Map(
      configs.map((config) => {
        const { succeeded } = Extractor.invoke(config, {
          compilerState,
          localBuild: true,
          messageCallback(message) {
            message.handled = message.category === "console";
          },
        });
        if (!succeeded) throw new Error(`The API of ${config.packageFolder} could not be read`);
        const report = readFileSync(join(work, config.reportConfigs[0]!.fileName), "utf8");
        return [join(config.packageFolder!, "api.md"), tidy(report)];
      }),
    );
  } finally {
    rmSync(work, { recursive: true });
  }
}

if (process.argv[1] === fileURLToPath(import.meta.url))
  for (const [path, report] of apiReports()) writeFileSync(path, report);
