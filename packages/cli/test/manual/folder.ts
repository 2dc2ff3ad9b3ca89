// Where a page's examples run: a folder like a checkout, with a home of its own and stand-ins for the network.
import { once } from "node:events";
import { cpSync, createReadStream, mkdirSync, readdirSync, symlinkSync, writeFileSync } from "node:fs";
import { createServer } from "node:http";
import type { AddressInfo } from "node:net";
import { delimiter, dirname, join } from "node:path";
import { onTestFinished } from "vitest";
import { reference, scratch } from "../../../../scripts/testing.js";
import { servePubChem } from "../../../molsystem/test/pubchem-server.js";
import { ROOT } from "../support.js";

export function writeInto(folder: string, name: string, text: string): string {
  const path = join(folder, name);
  mkdirSync(dirname(path), { recursive: true });
  writeFileSync(path, text);
  return path;
}

/** An empty project that resolves the checkout's packages. Each is a link above it, so that npm can change none. */
export function project(): string {
  const outer = scratch();
  mkdirSync(join(outer, "node_modules"));
  for (const name of readdirSync(join(ROOT, "node_modules")).filter((entry) => !entry.startsWith(".")))
    symlinkSync(join(ROOT, "node_modules", name), join(outer, "node_modules", name));
  return dirname(writeInto(outer, "work/package.json", '{ "type": "module" }\n'));
}

/** Serves the published forcefields from the reference folder. */
async function serveForcefields(): Promise<string> {
  const server = createServer(({ url }, response) => {
    const name =
      url === "/LICENSE" ? "LICENSE.forcefield_step" : url!.replace(/^.*\/data\/(Forcefields\/)?/, "");
    createReadStream(reference("forcefields", name))
      .on("error", () => response.writeHead(404).end())
      .pipe(response);
  }).listen(0, "127.0.0.1");
  await once(server, "listening");
  onTestFinished(() => void server.close().closeAllConnections());
  return `http://127.0.0.1:${(server.address() as AddressInfo).port}`;
}

export interface Place {
  readonly cwd: string;
  readonly env: NodeJS.ProcessEnv;
}

export async function pageFolder(): Promise<Place> {
  const cwd = project();
  cpSync(join(ROOT, "examples"), join(cwd, "examples"), { recursive: true });
  for (const name of ["seamm", "packages"]) symlinkSync(join(ROOT, name), join(cwd, name));
  mkdirSync(join(cwd, "node_modules/.bin"), { recursive: true });
  for (const [name, script] of [
    ["seamm", "packages/cli/bin/seamm.js"],
    ["run_flowchart", "packages/cli/bin/run_flowchart.js"],
    ["tsx", "node_modules/tsx/dist/cli.mjs"],
  ] as const)
    symlinkSync(join(ROOT, script), join(cwd, "node_modules/.bin", name));
  const env = {
    ...process.env,
    HOME: cwd,
    PATH: [join(cwd, "node_modules/.bin"), process.env.PATH].join(delimiter),
    BROWSER: "true",
    NO_COLOR: "1",
    npm_config_offline: "true",
    npm_config_update_notifier: "false",
    SEAMM_PUBCHEM_URL: (await servePubChem()).baseUrl,
    SEAMM_FORCEFIELD_URL: await serveForcefields(),
  };
  return { cwd, env };
}
