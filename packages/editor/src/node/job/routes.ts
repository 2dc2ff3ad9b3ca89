import type { JobAnswers } from "../../job-protocol.js";

type Route = (query: URLSearchParams, resolve: (relative: string) => string) => Promise<unknown>;

/** The readers load with the first request for a job, so that they do not slow the editor's start. */
const route =
  (name: keyof JobAnswers): Route =>
  async (query, resolve) => {
    const [{ answers }, { JobFolder }] = await Promise.all([import("./answers.js"), import("./folder.js")]);
    return answers[name](new JobFolder(query.get("path") || ".", resolve), query);
  };

/** What the job view asks of the server, by route. None writes anything. */
export const jobRoutes: Record<string, Route> = {
  "job/summary": route("summary"),
  "job/folder": route("folder"),
  "job/find": route("find"),
  "job/text": route("text"),
  "job/table": route("table"),
  "job/structures": route("structures"),
  "job/details": route("details"),
  "job/results": route("results"),
  "job/model": route("model"),
  "job/graph": route("graph"),
  "job/modes": route("modes"),
  "job/citations": route("citations"),
} satisfies Record<`job/${keyof JobAnswers}`, Route>;
