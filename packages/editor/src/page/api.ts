// The page's calls to its server.
import type { CheckResult, Entry, FlowFile, Session, WriteOptions } from "../protocol.js";

/** A refusal by the server. The status is 0 if the server could not be reached. */
export class ApiError extends Error {
  override readonly name = "ApiError";

  constructor(
    message: string,
    readonly status: number,
  ) {
    super(message);
  }
}

// The token stays in the address, so a reload keeps it. A cookie would go to every port of this machine.
const headers = { authorization: `Bearer ${new URLSearchParams(location.search).get("token") ?? ""}` };

async function request<T>(url: string, init: RequestInit): Promise<T> {
  let response: Response;
  let body: unknown;
  try {
    response = await fetch(url, init);
    body = await response.json();
  } catch {
    throw new ApiError('The editor\'s server does not answer. Is "seamm edit" still running?', 0);
  }
  if (!response.ok) throw new ApiError((body as { error: string }).error, response.status);
  return body as T;
}

/** Gets `/api/<route>`. */
export function getJson<T>(
  route: string,
  query: Readonly<Record<string, string | number | undefined>> | URLSearchParams = {},
  signal?: AbortSignal,
): Promise<T> {
  const entries = query instanceof URLSearchParams ? [...query] : Object.entries(query);
  const given = entries.flatMap(([key, value]) => (value === undefined ? [] : [[key, String(value)]]));
  return request(`/api/${route}?${new URLSearchParams(given)}`, { headers, signal });
}

/** Posts to `/api/<route>`. */
export function postJson<T>(route: string, body: object): Promise<T> {
  return request(`/api/${route}`, {
    method: "POST",
    headers: { ...headers, "content-type": "application/json" },
    body: JSON.stringify(body),
  });
}

export const session = (): Promise<Session> => getJson("session");

/** A folder's entries, without hidden ones. `""` is the editor's own folder. */
export const list = (dir: string): Promise<Entry[]> => getJson("list", { dir });

/** Rejects with the status 404 if there is no such file. */
export const readFlow = (path: string): Promise<FlowFile> => getJson("flow", { path });

/** Rejects with the status 409 if the file has changed, or exists when there is no stamp, unless it is forced. */
export const writeFlow = (
  path: string,
  text: string,
  options: WriteOptions = {},
): Promise<{ stamp: string }> => postJson("flow", { path, text, ...options });

/** All that is wrong with a flowchart, short of its arguments. */
export const check = (text: string, path?: string): Promise<CheckResult> => postJson("check", { text, path });
