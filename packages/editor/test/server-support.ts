// An editor on a scratch folder, and plain HTTP requests to it.
import { type IncomingHttpHeaders, request } from "node:http";
import { Flowchart, type Node, stringifyFlowchart } from "@seamm-ts/seamm-core";
import { onTestFinished } from "vitest";
import { scratch } from "../../../scripts/testing.js";
import { type Editor, type EditorOptions, startEditor } from "../src/node/index.js";
import type { RunState } from "../src/protocol.js";

export interface Answer<T> {
  readonly status: number;
  readonly headers: IncomingHttpHeaders;
  readonly text: string;
  readonly json: T & { readonly error?: string };
}

export const flowText = (...steps: Node[]): string => stringifyFlowchart(new Flowchart().add(...steps));

class Client {
  readonly url: URL;
  readonly token: string;

  constructor(
    address: string,
    readonly folder: string,
  ) {
    this.url = new URL(address);
    this.token = this.url.searchParams.get("token")!;
  }

  /** The path goes as it is written. */
  send<T = object>(path: string, headers: Record<string, string> = {}, body?: string): Promise<Answer<T>> {
    const { hostname, port } = this.url;
    const method = body === undefined ? "GET" : "POST";
    return new Promise((resolve, reject) => {
      request({ hostname, port, path, method, headers, agent: false }, async (response) => {
        const text = Buffer.concat(await response.toArray()).toString();
        const json = response.headers["content-type"] === "application/json" ? JSON.parse(text) : {};
        resolve({ status: response.statusCode!, headers: response.headers, text, json });
      })
        .on("error", reject)
        .end(body);
    });
  }

  get headers(): Record<string, string> {
    return {
      authorization: `Bearer ${this.token}`,
      "content-type": "application/json",
      connection: "keep-alive",
    };
  }

  get<T = object>(route: string, query: Record<string, string> = {}): Promise<Answer<T>> {
    return this.send(`/api/${route}?${new URLSearchParams(query)}`, this.headers);
  }

  post<T = object>(route: string, body: object = {}): Promise<Answer<T>> {
    return this.send(`/api/${route}`, this.headers, JSON.stringify(body));
  }

  /** Follows the run until the condition holds, or the run ends. */
  async until(holds: (run: RunState) => boolean = () => false): Promise<RunState> {
    for (let revision = "none"; ; ) {
      const { json: run } = await this.get<RunState>("run", { revision });
      if (holds(run) || !["running", "cancelling"].includes(run.state)) return run;
      revision = `${run.revision}`;
    }
  }
}

export async function serveScratch(options: Partial<EditorOptions> = {}): Promise<[Client, Editor]> {
  const { folder = scratch() } = options;
  const editor = await startEditor({ environment: { ...process.env, HOME: folder }, ...options, folder });
  onTestFinished(() => editor.close());
  return [new Client(editor.url, folder), editor];
}
