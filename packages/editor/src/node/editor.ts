import { randomBytes } from "node:crypto";
import { describeRegistry, migrateFlowchart, parseFlowchart, stringifyFlowchart } from "@seamm-ts/seamm-core";
import { discoverSteps, readSite } from "@seamm-ts/seamm-core/node";
import type { Session } from "../protocol.js";
import { createCheck } from "./check.js";
import { flowPath, listFolder, readFlow, writeFlow } from "./flow-files.js";
import { Folder } from "./folder.js";
import { ReaderThread } from "./job/reader-thread.js";
import { jobRoutes } from "./job/routes.js";
import { runRoutes } from "./run/routes.js";
import { Runs } from "./run/runs.js";
import { type Routes, serve } from "./server.js";

export interface EditorOptions {
  /** The editor opens and saves files only in this folder, and makes its jobs there. */
  readonly folder: string;
  /** The flowchart to open, from `folder`. It need not exist yet. */
  readonly flow?: string;
  /** The job to show, from `folder`. */
  readonly job?: string;
  /** The default is any free one. */
  readonly port?: number;
  /** SEAMM's folder, with `xtb.ini` and the like. */
  readonly root?: string;
  /** The environment of checks and runs. The default is this process's. */
  readonly environment?: Readonly<Record<string, string | undefined>>;
  /** The most cores that a run may use. The default is all. */
  readonly cores?: number;
  /** Permits steps whose input can run any command. The page cannot permit them. */
  readonly allowScripts?: boolean;
  /** Is told of plugins that cannot be loaded. The page is told too. */
  readonly onWarning?: (message: string) => void;
}

export interface Editor {
  /** The page's address, with its token. Whoever has it can run programs as this user. */
  readonly url: string;
  /** Resolves when a browser has first loaded the page. */
  readonly opened: Promise<void>;
  /** Cancels the run if there is one, waits until it has saved its database, and stops listening. */
  close(): Promise<void>;
}

/** Starts the editor's server on loopback. Its steps are those that `discoverSteps()` finds. */
export async function startEditor(options: EditorOptions): Promise<Editor> {
  const { flow, job, cores, allowScripts } = options;
  const folder = new Folder(options.folder);
  if (flow !== undefined) flowPath(folder, flow);
  if (job !== undefined) folder.resolve(job);
  // Plugins and programs are the caller's, so that opening a folder from someone else runs nothing of theirs.
  const registry = discoverSteps();
  const { root, environment } = await readSite({ root: options.root, environment: options.environment });
  const settings = { cwd: folder.path, root, environment, cores, allowScripts };

  const reader = new ReaderThread(folder.path);
  const runs = new Runs(folder);
  const running = runRoutes(folder, registry, runs, settings);
  const check = createCheck(folder, registry, settings);
  let writing: Promise<unknown> = Promise.resolve();
  let noteOpened: () => void;
  const opened = new Promise<void>((resolve) => {
    noteOpened = resolve;
  });
  const steps = describeRegistry(registry).then(({ steps, warnings }) => ({
    steps: steps.map(({ description }) => description),
    warnings,
  }));
  void steps.then(({ warnings }) => {
    for (const warning of warnings) options.onWarning?.(warning);
  });

  const routes: Routes = {
    get: {
      ...running.get,
      ...Object.fromEntries(
        Object.keys(jobRoutes).map((name) => [name, (query: URLSearchParams) => reader.ask(name, query)]),
      ),
      async session(): Promise<Session> {
        noteOpened();
        return { folder: folder.path, flow, job, ...(await steps) };
      },
      list: (query) => listFolder(folder, query.get("dir") ?? ""),
      flow: (query) => readFlow(folder, query.get("path") ?? ""),
    },
    post: {
      ...running.post,
      flow(body) {
        const write = (): Promise<unknown> =>
          writeFlow(folder, body.text("path"), body.text("text"), {
            stamp: body.optionalText("stamp"),
            force: body.flag("force"),
          });
        writing = writing.then(write, write);
        return writing;
      },
      async migrate(body) {
        const chart = parseFlowchart(body.text("text"));
        await migrateFlowchart(chart, registry);
        return { text: stringifyFlowchart(chart) };
      },
      check: (body) => check(body.text("text"), body.optionalText("path")),
    },
  };
  const token = randomBytes(24).toString("hex");
  const server = await serve(routes, token, options.port ?? 0);
  return {
    url: `${server.origin}/?token=${token}`,
    opened,
    async close() {
      await runs.close();
      await server.close();
      await reader.close();
    },
  };
}
