// The packages as users get them: packed as they are built, and installed with npm outside the checkout.
import { execFile } from "node:child_process";
import { createHash } from "node:crypto";
import { existsSync, readdirSync, statSync } from "node:fs";
import { mkdir, mkdtemp, rename, rm, writeFile } from "node:fs/promises";
import { basename, join } from "node:path";
import { fileURLToPath } from "node:url";
import { promisify } from "node:util";

const ROOT = fileURLToPath(new URL("..", import.meta.url));
const CACHE = join(ROOT, ".build", "packed");

/** The environment without what pnpm, npx and vitest add to it, so that nothing leads back into the checkout. */
export function userEnvironment(): NodeJS.ProcessEnv {
  const added =
    /^(npm_(?!config_(registry|cache|userconfig|cafile|.*proxy)$)|pnpm_|PNPM_(?!HOME)|VITEST|NODE_(PATH|ENV)$|INIT_CWD$)/;
  const kept = Object.entries(process.env).filter(([name]) => !added.test(name));
  const path = (process.env.PATH ?? "").split(":").filter((folder) => !folder.includes("node_modules"));
  return { ...Object.fromEntries(kept), PATH: path.join(":") };
}

/** Runs a command in a folder as a user would, and returns its standard output. A failure has all that it printed. */
export async function asUser(
  folder: string,
  [command, ...args]: readonly [string, ...string[]],
  env: NodeJS.ProcessEnv = {},
): Promise<string> {
  const options = { cwd: folder, env: { ...userEnvironment(), ...env }, maxBuffer: 1 << 26 };
  const running = promisify(execFile)(command, args, options);
  running.child.stdin?.end();
  const { stdout } = await running.catch((error: Error & { stdout?: string }) => {
    throw new Error(`${error.message}\n${error.stdout ?? ""}`);
  });
  return stdout;
}

/** Changes whenever a file that could be packed does. */
function buildStamp(): string {
  const hash = createHash("sha256");
  const visit = (path: string): void => {
    const status = statSync(path);
    if (!status.isDirectory()) hash.update(`${path} ${status.size} ${status.mtimeMs}\n`);
    else
      for (const name of readdirSync(path))
        if (!/^(node_modules|test|\..*)$/.test(name)) visit(join(path, name));
  };
  visit(join(ROOT, "packages"));
  return hash.digest("hex").slice(0, 16);
}

/** The paths of all the tarballs, by package name. A build is packed once, whichever test asks first. */
export async function tarballs(): Promise<Record<string, string>> {
  // ./check writes the declarations before the tests; scripts/build does not.
  if (!existsSync(join(ROOT, "packages/cli/types")))
    await asUser(ROOT, [join(ROOT, "scripts/pnpm"), "run", "types"]);
  const folder = join(CACHE, buildStamp());
  if (!existsSync(folder)) {
    await mkdir(CACHE, { recursive: true });
    for (const old of readdirSync(CACHE))
      if (old !== basename(folder) && Date.now() - statSync(join(CACHE, old)).mtimeMs > 3_600_000)
        await rm(join(CACHE, old), { recursive: true, force: true });
    const draft = await mkdtemp(`${folder}-`);
    // Without prepack, which would build again under the other tests.
    const pack = [
      "--filter=@seamm-ts/*",
      "--config.ignore-scripts=true",
      "pack",
      "--pack-destination",
      draft,
    ];
    await asUser(ROOT, [join(ROOT, "scripts/pnpm"), ...pack]);
    // Another test file may have been quicker.
    await rename(draft, folder).catch(() => rm(draft, { recursive: true }));
  }
  return Object.fromEntries(
    readdirSync(folder).map((file) => [
      file.replace(/^seamm-ts-(.+?)-\d+\.\d+\.\d+.*$/, "@seamm-ts/$1"),
      join(folder, file),
    ]),
  );
}

/** Installs all the tarballs, and any `others` as `npm install` takes them. An empty folder gets a `package.json`. */
export async function installPacked(folder: string, others: readonly string[] = []): Promise<void> {
  const manifest = join(folder, "package.json");
  if (!existsSync(manifest)) await writeFile(manifest, '{ "private": true, "type": "module" }\n');
  const specifiers = [...Object.values(await tarballs()), ...others];
  await asUser(folder, ["npm", "install", "--prefer-offline", "--no-audit", "--no-fund", ...specifiers]);
}
