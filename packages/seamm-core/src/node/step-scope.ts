import { createHash } from "node:crypto";
import { appendFileSync, mkdirSync } from "node:fs";
import { basename, dirname, join, relative, resolve, sep } from "node:path";
import type { Structure } from "@seamm-ts/molsystem";
import { writeFileAtomic } from "@seamm-ts/molsystem/node";
import { describeProblem, messageOf } from "../errors.js";
import { parseExpression } from "../expression/index.js";
import type { Citation } from "../job/citations.js";
import type { PlannedStep } from "../job/plan.js";
import { indent } from "../job/report.js";
import { storeResults } from "../job/store-results.js";
import { afterPlacing, storeStructure } from "../job/structures.js";
import type { Track } from "../job/track.js";
import type { JobInput } from "../steps/command-line.js";
import type { Current, Fork, JobState, Placement, StepContext } from "../steps/context.js";
import type { Executor } from "../steps/executor.js";
import type { ResolvedTargets } from "../steps/results.js";
import { fieldsOf } from "../steps/step.js";
import type { Value } from "../values/value.js";
import type { Environment } from "./settings.js";

/** What the runner gives all the steps of a job. */
export interface JobServices {
  readonly state: JobState;
  readonly folder: string;
  readonly cwd: string;
  readonly environment: Environment;
  readonly seed: number;
  readonly signal: AbortSignal;
  readonly executor: Executor;
  readonly inputs: ReadonlyMap<string, JobInput>;
  readonly citations: Map<string, Citation>;
  print(text: string): void;
  warn(message: string): void;
  /** Says what the step in a folder is doing, or with `undefined` that it has ended. */
  activity(folder: string, text: string | undefined): void;
}

/** A step that failed, named by its number. */
export class StepError extends Error {
  override readonly name = "StepError";
}

/** Runs steps one after another, each in a numbered folder under `folder`. */
export async function runSteps(
  steps: readonly PlannedStep[],
  job: JobServices,
  track: Track,
  folder: string,
): Promise<void> {
  for (const step of steps) {
    job.signal.throwIfAborted();
    const scope = new StepScope(step, job, track, join(folder, String(step.number)));
    try {
      await scope.execute();
    } catch (cause) {
      job.signal.throwIfAborted();
      if (cause instanceof StepError) throw cause;
      throw new StepError(
        describeProblem({ step: step.label, title: step.node.title, message: messageOf(cause) }),
        { cause },
      );
    } finally {
      job.activity(scope.folder, undefined);
    }
  }
}

class StepScope implements StepContext {
  readonly executor: Executor;
  readonly #step: PlannedStep;
  readonly #job: JobServices;
  readonly #track: Track;

  constructor(
    step: PlannedStep,
    job: JobServices,
    track: Track,
    readonly folder: string,
  ) {
    this.#step = step;
    this.#job = job;
    this.#track = track;
    mkdirSync(folder, { recursive: true });
    this.executor = {
      find: (program) => job.executor.find(program),
      run: (call) =>
        job.executor.run({
          ...call,
          folder: this.#inJob(call.folder ?? ""),
          signal: call.signal ? AbortSignal.any([job.signal, call.signal]) : job.signal,
        }),
    };
  }

  get label(): string {
    return this.#step.label;
  }

  get seed(): number {
    const place = relative(this.#job.folder, this.folder).replaceAll(sep, "/");
    return createHash("sha256").update(`${this.#job.seed} ${place}`).digest().readUInt32BE();
  }

  get signal(): AbortSignal {
    return this.#job.signal;
  }

  get variables(): Map<string, Value> {
    return this.#track.variables;
  }

  get inputs(): ReadonlyMap<string, JobInput> {
    return this.#job.inputs;
  }

  get environment(): Environment {
    return this.#job.environment;
  }

  get current(): Current | undefined {
    return this.#track.current;
  }

  /** Evaluates the step's parameters, runs it and stores its results. */
  async execute(): Promise<void> {
    const { node, label, steps } = this.#step;
    const definition = node.definition!;
    this.#write(`${label.includes(".") ? "" : "\n"}Step ${label}: ${node.title}`, 0);
    if (steps.length === 0) this.progress("");
    const { values, problems } = node.parameters.resolve(fieldsOf(definition), (source) =>
      parseExpression(source).evaluate((name) => this.variables.get(name)),
    );
    if (problems.length > 0) throw new Error(problems.map(describeProblem).join("\n"));
    const outcome = await definition.run(this, values);
    if (outcome && definition.results) {
      await storeResults(this, definition.results, values.results as ResolvedTargets, outcome);
    }
  }

  structure(): Structure {
    if (!this.current)
      throw new Error(
        "there is no structure yet: add a step that makes one, such as FromSMILES, before this",
      );
    return this.current.structure;
  }

  place(structure: Structure, placement: Placement): void {
    if (placement.handling === "discard") return;
    const placed = afterPlacing(this.current, structure, placement);
    this.commit(({ database }) => storeStructure(database, placed, placement));
    // The structure's properties are stored now, and must not travel on to structures that are derived from it.
    this.#track.current = { ...placed, structure: { ...structure, properties: undefined } };
  }

  print(text: string): void {
    this.#write(text, 1);
  }

  warn(text: string): void {
    appendFileSync(join(this.folder, "step.out"), `  Warning: ${text}\n`);
    const message = describeProblem({ step: this.label, title: this.#step.node.title, message: text });
    this.commit(() => this.#job.warn(message));
  }

  progress(text: string): void {
    this.#job.activity(this.folder, `Step ${this.label} ${this.#step.node.title}${text && `: ${text}`}`);
  }

  cite(...citations: readonly Citation[]): void {
    this.commit(() => {
      for (const citation of citations) this.#job.citations.set(citation.key, citation);
    });
  }

  path(name: string, from: "step" | "parent" | "job" | "caller"): string {
    const folders = {
      step: this.folder,
      parent: dirname(this.folder),
      job: this.#job.folder,
      caller: this.#job.cwd,
    };
    return resolve(folders[from], name);
  }

  async writeFile(path: string, data: string | Uint8Array): Promise<void> {
    const target = this.#inJob(path);
    mkdirSync(dirname(target), { recursive: true });
    await writeFileAtomic(target, data);
  }

  commit(change: (job: JobState) => void): void {
    this.#track.lane.commit(() => change(this.#job.state));
  }

  async shared(): Promise<JobState> {
    await this.#track.lane.caughtUp();
    return this.#job.state;
  }

  runSteps(): Promise<void> {
    return runSteps(this.#step.steps, this.#job, this.#track, this.folder);
  }

  fork(name: string): Fork {
    if (basename(name) !== name || /^\.*$/.test(name))
      throw new Error(`"${name}" cannot be the name of a folder`);
    const track = this.#track.fork();
    const scope = new StepScope(this.#step, this.#job, track, join(this.folder, name));
    return Object.assign(scope, {
      join: (): Promise<void> => {
        this.#job.activity(scope.folder, undefined);
        return track.join();
      },
    });
  }

  #write(text: string, depth: number): void {
    appendFileSync(join(this.folder, "step.out"), `${indent(text.replace(/^\n/, ""), 2 * depth)}\n`);
    const level = this.label.split(".").length - 1 + depth;
    this.commit(() => this.#job.print(`${indent(text, 2 * level)}\n`));
  }

  /** A flowchart from someone else must not be able to replace the user's files. */
  #inJob(path: string): string {
    const target = resolve(this.folder, path);
    if (relative(this.#job.folder, target).split(sep)[0] === "..") {
      throw new Error(`${target} is outside the job's folder, and a step writes only inside it`);
    }
    return target;
  }
}
