import type { Flowchart, Registry } from "@seamm-ts/seamm-core";
import { readSite } from "@seamm-ts/seamm-core/node";
import type { RunForm } from "../../protocol.js";
import type { Body } from "../body.js";
import { parseFor } from "../check.js";
import type { Folder } from "../folder.js";
import type { Routes } from "../server.js";
import { Controls } from "./controls.js";
import type { Order } from "./messages.js";
import { resumableJobs, resumeFolder } from "./resumable.js";
import type { Runs } from "./runs.js";

/** What the run panel asks of the server. `options` come from whoever started it, and no request can change them. */
export function runRoutes(folder: Folder, registry: Registry, runs: Runs, options: Order["options"]): Routes {
  const open = async (body: Body): Promise<[Flowchart, Controls]> => {
    const chart = parseFor(folder, body.text("text"), body.optionalText("path"));
    return [chart, await Controls.of(chart, registry, await readSite(options))];
  };
  return {
    get: {
      run(query) {
        const number = (name: string): number => Number(query.get(name) ?? Number.NaN);
        return runs.watch({ revision: number("revision"), id: number("id"), offset: number("offset") });
      },
    },
    post: {
      async "run/form"(body): Promise<RunForm> {
        const [chart, controls] = await open(body);
        return { controls: controls.list, resumable: await resumableJobs(folder, chart, controls) };
      },
      async "run/start"(body) {
        const [chart, controls] = await open(body);
        const values = body.lists("values");
        for (const { name, type } of controls.list)
          for (const file of (type === "file" && values.get(name)) || [])
            folder.resolve(file.replace(/^job:\/*/, ""));
        const { args, environment } = controls.launch(values);
        const job = body.optionalText("resume");
        const resumed = job !== undefined && { resume: true, directory: await resumeFolder(folder, job) };
        return runs.start(
          {
            text: body.text("text"),
            source: chart.source,
            program: process.argv[1],
            options: {
              ...options,
              ...resumed,
              args,
              environment: { ...options.environment, ...environment },
            },
          },
          { flow: body.optionalText("path"), values: Object.fromEntries(values) },
        );
      },
      "run/cancel": () => runs.cancel(),
    },
  };
}
