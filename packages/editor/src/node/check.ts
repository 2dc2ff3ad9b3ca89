// Checking a flowchart as it is typed, without opening the files that it names.
import { readdirSync } from "node:fs";
import {
  type Checker,
  type Flowchart,
  InputError,
  parseFlowchart,
  Registry,
  type StepDefinition,
} from "@seamm-ts/seamm-core";
import { type CheckOptions, checkFlowchart, LocalExecutor } from "@seamm-ts/seamm-core/node";
import type { CheckResult } from "../protocol.js";
import { flowPath } from "./flow-files.js";
import type { Folder } from "./folder.js";

/** For how long the programs' versions are remembered. After that, one that has been installed since is noticed. */
const PROBE_LIFE_MS = 60_000;
const PLAIN_NAME = /^(local:)?[\w .+-]*$/i;

/** Parses the page's text as the file that it is, or will be, saved in. */
export function parseFor(folder: Folder, text: string, name: string | undefined): Flowchart {
  const source = name ? flowPath(folder, name) : undefined;
  const chart = parseFlowchart(text, name || undefined);
  chart.source = source;
  return chart;
}

/**
 * Whether a step's values can name only what is installed, such as a forcefield. A file in the flowchart's own folders
 * does not count, since it may be a link, or include others.
 */
function namesNoFile(values: object, folders: readonly string[]): boolean {
  const entries = folders.flatMap((folder) => readdirSync(folder)).map((entry) => entry.toLowerCase());
  return Object.values(values).every((value) => {
    if (typeof value !== "string") return typeof value !== "object";
    const name = value.trim().toLowerCase();
    return name === "" || (PLAIN_NAME.test(name) && !entries.some((entry) => entry.startsWith(name)));
  });
}

/** A step needs the checker's `folders` to seek a file. There its check ends, and the run does the rest. */
function withoutFiles(definition: StepDefinition): StepDefinition {
  const postponed = new Error("this is checked when the flowchart is run");
  return {
    ...definition,
    async check(checker, values) {
      const guarded: Checker = {
        ...checker,
        get folders() {
          if (namesNoFile(values, checker.folders)) return checker.folders;
          throw postponed;
        },
      };
      try {
        await definition.check?.(guarded, values);
      } catch (error) {
        if (error !== postponed) throw error;
      }
    },
  };
}

/** Makes the function that checks the page's text. */
export function createCheck(
  folder: Folder,
  steps: Registry,
  options: CheckOptions,
): (text: string, name: string | undefined) => Promise<CheckResult> {
  const registry = new Registry();
  for (const entry of steps.entries()) {
    const load = async (): Promise<unknown> => {
      const definition = await steps
        .load(entry.namespace, entry.name)
        .catch((error: Error) => Promise.reject(error.cause));
      return { definition: withoutFiles(definition!) };
    };
    registry.addLazy({ ...entry, load });
  }
  let probes: { executor: LocalExecutor; until: number } | undefined;

  return async (text, name) => {
    if (!probes || performance.now() > probes.until)
      probes = { executor: new LocalExecutor(options), until: performance.now() + PROBE_LIFE_MS };
    const warnings: string[] = [];
    try {
      const problems = await checkFlowchart(parseFor(folder, text, name), {
        ...options,
        registry,
        executor: probes.executor,
        onWarning: (message) => warnings.push(message),
      });
      return { problems, warnings };
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      return { problems: [{ message: error.message }], warnings };
    }
  };
}
