import { once } from "node:events";
import { readFile } from "node:fs/promises";
import { createServer, type IncomingMessage, type ServerResponse } from "node:http";
import type { AddressInfo } from "node:net";
import { extname } from "node:path";
import { InputError, messageOf } from "@seamm-ts/seamm-core";
import { Body } from "./body.js";
import { builtPath } from "./built.js";
import { checkSender, checkToken, SAFETY_HEADERS } from "./guard.js";
import { Refusal, statusOf } from "./refusal.js";

/** What answers under `/api/`, by route. */
export interface Routes {
  readonly get: Readonly<Record<string, (query: URLSearchParams) => unknown>>;
  readonly post: Readonly<Record<string, (body: Body) => unknown>>;
}

const LOOPBACK = "127.0.0.1";
const TYPES: Readonly<Record<string, string>> = {
  ".html": "text/html; charset=utf-8",
  ".js": "text/javascript; charset=utf-8",
  ".css": "text/css; charset=utf-8",
  ".svg": "image/svg+xml",
};

function send(response: ServerResponse, status: number, type: string, content: string | Buffer): void {
  response.writeHead(status, { ...SAFETY_HEADERS, "content-type": type }).end(content);
}

async function callRoute(request: IncomingMessage, url: URL, { get, post }: Routes): Promise<unknown> {
  const route = url.pathname.slice("/api/".length);
  if (request.method === "GET" && Object.hasOwn(get, route)) return get[route]!(url.searchParams);
  if (request.method === "POST" && Object.hasOwn(post, route)) return post[route]!(await Body.read(request));
  throw new Refusal(404, `there is no route ${request.method} ${url.pathname}`);
}

/** The page's own files, which are all in one folder. */
async function sendAsset(response: ServerResponse, name: string): Promise<void> {
  const type = /^\w[\w.-]*$/.test(name) ? TYPES[extname(name)] : undefined;
  const content = type && (await readFile(builtPath(`page/${name}`)).catch(() => undefined));
  if (!type || !content) throw new Refusal(404, `the editor has no file ${name}`);
  send(response, 200, type, content);
}

/** Serves the page and its routes on loopback. */
export async function serve(
  routes: Routes,
  token: string,
  port: number,
): Promise<{ origin: string; close(): Promise<void> }> {
  const server = createServer(async (request, response) => {
    const isApi = request.url?.startsWith("/api/");
    try {
      checkSender(request);
      const url = new URL(`http://${LOOPBACK}${request.url?.replace(/^(?!\/)/, "/")}`);
      if (isApi) {
        checkToken(request.headers.authorization?.replace(/^Bearer /i, ""), token);
        const answer = await callRoute(request, url, routes);
        return send(response, 200, "application/json", JSON.stringify(answer ?? null));
      }
      if (request.method !== "GET") throw new Refusal(405, "the page's files can only be read");
      const name = url.pathname.slice(1) || "index.html";
      if (extname(name) === ".html") checkToken(url.searchParams.get("token"), token);
      await sendAsset(response, name);
    } catch (error) {
      // What is left of a refused body is dropped as it comes, so that the sender gets to read the answer.
      request.resume();
      const [status, message] = [statusOf(error), messageOf(error)];
      if (isApi) send(response, status, "application/json", JSON.stringify({ error: message }));
      else send(response, status, "text/plain; charset=utf-8", `${message}\n`);
    }
  });
  await once(server.listen(port, LOOPBACK), "listening").catch((cause: NodeJS.ErrnoException) => {
    const reason = cause.code === "EADDRINUSE" ? "it is in use" : cause.message;
    throw new InputError(`cannot listen on port ${port}: ${reason}. Choose another, or none`, { cause });
  });
  return {
    origin: `http://${LOOPBACK}:${(server.address() as AddressInfo).port}`,
    close: () => new Promise((resolve) => server.close(() => resolve()).closeAllConnections()),
  };
}
