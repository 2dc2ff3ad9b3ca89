// The process of one run. It ends its programs and saves its database when it is told to stop, or loses the server.
import { relative } from "node:path";
import { FlowchartError, messageOf, parseFlowchart } from "@seamm-ts/seamm-core";
import { discoverSteps, JobError, run } from "@seamm-ts/seamm-core/node";
import { KEPT_OUTPUT, type RunActivity } from "../../protocol.js";
import type { Order, Report } from "./messages.js";

const REPORT_INTERVAL_MS = 100;
const MOST_ACTIVITIES = 64;
const MOST_WARNINGS = 20;

const stop = new AbortController();
for (const event of ["SIGINT", "SIGTERM", "SIGHUP", "disconnect"]) process.on(event, () => stop.abort());

const activities = new Map<string, RunActivity>();
let output = "";
let lastReport = 0;
let timer: NodeJS.Timeout | undefined;

function report(news: Report = {}, then: () => void = () => {}): void {
  clearTimeout(timer);
  timer = undefined;
  lastReport = performance.now();
  process.send?.({ ...news, output, activities: [...activities.values()].slice(0, MOST_ACTIVITIES) }, then);
  output = "";
}

/** The first change after a pause goes at once, since a step that computes here holds up the timer. */
function reportSoon(): void {
  if (output.length > KEPT_OUTPUT || performance.now() - lastReport > REPORT_INTERVAL_MS) report();
  else timer ??= setTimeout(report, REPORT_INTERVAL_MS);
}

function write(text: string): void {
  output += text;
  reportSoon();
}

async function perform({ text, source, program, options }: Order): Promise<Report> {
  let directory = "";
  const warnings: string[] = [];
  let warningCount = 0;
  try {
    if (program) process.argv[1] = program;
    const chart = parseFlowchart(text);
    chart.source = source;
    const { failures } = await run(chart, {
      ...options,
      confined: true,
      registry: discoverSteps(),
      signal: stop.signal,
      onOutput: write,
      onWarning(message) {
        if (++warningCount <= MOST_WARNINGS) warnings.push(message);
        write(`Warning: ${message}\n`);
      },
      onStart(path) {
        directory = path;
        report({ directory });
      },
      onActivity(folder, activity) {
        if (activity) activities.set(folder, { ...activity, folder: relative(directory, folder) });
        else activities.delete(folder);
        reportSoon();
      },
    });
    return { state: "finished", failedItems: failures.length, warnings, warningCount };
  } catch (error) {
    const message = messageOf(error);
    // Anything more than the stop itself, such as a database that could not be saved, must be seen.
    if (stop.signal.aborted)
      return {
        state: "cancelled",
        ...(error instanceof JobError && message !== "the job was stopped" && { message }),
      };
    if (error instanceof FlowchartError) return { state: "refused", problems: error.problems };
    return { state: error instanceof JobError ? "failed" : "refused", message };
  }
}

process.once("message", async (order: Order) => report(await perform(order), () => process.exit()));
