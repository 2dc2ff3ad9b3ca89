import { randomBytes } from "node:crypto";
import { parseFlowchart } from "@seamm-ts/seamm-core";
import { checkFlowchart, discoverSteps } from "@seamm-ts/seamm-core/node";
import { listFolder, readFlow, writeFlow } from "./flow-files.js";
import { Folder } from "./folder.js";
import { jobRoutes } from "./job/routes.js";
import { serve } from "./server.js";
import { describeSteps } from "./steps.js";

export interface EditorOptions {
  readonly folder: string;
  readonly flow?: string;
  readonly job?: string;
  readonly port?: number;
}

export interface Editor {
  readonly url: string;
  close(): Promise<void>;
}

export async function startEditor(options: EditorOptions): Promise<Editor> {
  const folder = new Folder(options.folder);
  const registry = discoverSteps({ cwd: folder.path });
  const token = randomBytes(24).toString("base64url");
  const { flow, job } = options;
  const server = await serve(
    {
      get: {
        ...Object.fromEntries(
          Object.entries(jobRoutes).map(([name, route]) => [
            name,
            (query: URLSearchParams) => route(query, folder.resolve),
          ]),
        ),
        session: async () => ({ folder: folder.path, flow, job, ...(await describeSteps(registry)) }),
        list: (query) => listFolder(folder, query.get("dir") ?? ""),
        flow: (query) => readFlow(folder, query.get("path") ?? ""),
      },
      post: {
        flow: (body) =>
          writeFlow(folder, body.text("path"), body.text("text"), {
            stamp: body.optionalText("stamp"),
            force: body.flag("force"),
          }),
        check: async (body) => {
          const warnings: string[] = [];
          const problems = await checkFlowchart(parseFlowchart(body.text("text")), {
            cwd: folder.path,
            registry,
            onWarning: (it) => warnings.push(it),
          });
          return { problems, warnings };
        },
      },
    },
    token,
    options.port ?? 0,
  );
  return { url: `${server.origin}/?token=${token}`, close: server.close };
}
