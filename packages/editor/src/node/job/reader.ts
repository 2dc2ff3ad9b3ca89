// The thread that reads jobs for the server. See reader-thread.ts.
import { parentPort, workerData } from "node:worker_threads";
import { messageOf } from "@seamm-ts/seamm-core";
import { Folder } from "../folder.js";
import { statusOf } from "../refusal.js";
import { jobRoutes } from "./routes.js";

export interface Question {
  readonly id: number;
  readonly route: string;
  readonly query: string;
}

export type Reply = { readonly id: number } & (
  | { readonly answer: unknown }
  | { readonly status: number; readonly message: string }
);

const folder = new Folder(workerData as string);

parentPort?.on("message", async ({ id, route, query }: Question) => {
  try {
    const answer = await jobRoutes[route]!(new URLSearchParams(query), folder.resolve);
    parentPort?.postMessage({ id, answer } satisfies Reply);
  } catch (error) {
    parentPort?.postMessage({ id, status: statusOf(error), message: messageOf(error) } satisfies Reply);
  }
});
