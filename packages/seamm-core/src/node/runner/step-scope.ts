import { createHash } from "node:crypto";
import { mkdirSync } from "node:fs";
import { dirname, join, resolve } from "node:path";
import type { Configuration, Structure } from "@seamm-ts/molsystem";
import { readStructures, writeStructures } from "@seamm-ts/molsystem/node";
import { describeProblem, messageOf } from "../../errors.js";
import { parseExpression } from "../../expression/index.js";
import type { Citation } from "../../job/citations.js";
import type { PlannedStep } from "../../job/plan.js";
import { indent } from "../../job/report.js";
import { storeResults, warnOfOlderProperties } from "../../job/store-results.js";
import { storeStructure } from "../../job/structures.js";
import type { ErrorPolicy, Item, JobState, Placement, StepContext, Task } from "../../steps/context.js";
import type { Call, CallResult } from "../../steps/executor.js";
import type { ResolvedTargets } from "../../steps/results.js";
import { fieldsOf } from "../../steps/step.js";
import { appendTo } from "../disk.js";
import { readBytes } from "../files.js";
import { forEachItem } from "./for-each.js";
import { StepError } from "./job.js";
import type { JobServices, Line } from "./services.js";

/** Runs steps one after another, each in a numbered folder under `folder`. */
export async function runSteps(
  steps: readonly PlannedStep[],
  job: JobServices,
  line: Line,
  folder: string,
): Promise<void> {
  for (const step of steps) {
    line.signal.throwIfAborted();
    const own = join(folder, String(step.number));
    try {
      mkdirSync(own, { recursive: true });
      await new StepScope(step, job, line, own).execute();
    } catch (cause) {
      line.signal.throwIfAborted();
      throw blame(step, cause);
    } finally {
      job.activity(own, undefined);
    }
  }
}

function blame({ label, node }: PlannedStep, cause: unknown): StepError {
  if (cause instanceof StepError) return cause;
  return new StepError(describeProblem({ step: label, title: node.title, message: messageOf(cause) }), {
    cause,
  });
}

class StepScope implements StepContext {
  readonly label: string;
  readonly usesDefaultSteps: boolean;
  readonly signal: AbortSignal;
  readonly variables: StepContext["variables"];
  readonly current: StepContext["current"];
  readonly inputs: StepContext["inputs"];
  readonly environment: StepContext["environment"];
  readonly allowsScripts: boolean;
  readonly executor: StepContext["executor"];
  readonly #step: PlannedStep;
  readonly #job: JobServices;
  readonly #line: Line;
  /** Whether it has moved the atoms of a configuration that keeps its properties. */
  #hasMovedAtoms = false;
  /** The coordinates that it was first given. */
  #given: Float64Array | undefined;

  constructor(
    step: PlannedStep,
    job: JobServices,
    line: Line,
    readonly folder: string,
  ) {
    this.#step = step;
    this.#job = job;
    this.#line = line;
    this.label = step.label;
    this.usesDefaultSteps = step.usesDefaultSteps;
    this.signal = line.signal;
    this.variables = line.track.variables;
    this.current = line.track.current;
    this.inputs = job.inputs;
    this.environment = job.environment;
    this.allowsScripts = job.allowsScripts;
    this.executor = { find: (program) => job.executor.find(program), run: (call) => this.#call(call) };
  }

  get seed(): number {
    return createHash("sha256").update(`${this.#line.seed}\n${this.#step.identity}`).digest().readUInt32BE();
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
    if (definition.warnsOfUnused)
      for (const text of node.parameters.unused(fieldsOf(definition), values)) this.warn(text);
    const outcome = await definition.run(this, values);
    if (outcome && definition.results)
      storeResults(this, definition.results, values.results as ResolvedTargets, outcome);
    if (this.#hasMovedAtoms && outcome?.model) warnOfOlderProperties(this, outcome.model);
  }

  structure(): Structure {
    const { structure } = this.current;
    if (!structure)
      throw new Error(
        "there is no structure yet: add a step that makes one, such as FromSMILES, before this",
      );
    this.#given ??= structure.coordinates;
    return structure;
  }

  place(structure: Structure, placement: Placement): void {
    if (placement.handling === "discard") return;
    this.#hasMovedAtoms ||=
      placement.handling === "overwrite" &&
      placement.keepProperties === true &&
      structure.coordinates !== this.#given;
    this.commit(({ database }) => storeStructure(database, structure, placement));
    // The structure's properties are stored now, and must not travel on to structures that are derived from it.
    this.#line.track.makeCurrent({ ...structure, properties: undefined }, placement);
  }

  select(configuration: Configuration): void {
    const { system } = configuration;
    this.commit(({ database }) => {
      database.system = system;
      if (system.configuration !== configuration) system.configuration = configuration;
    });
    this.#line.track.makeCurrent(configuration.structure, {
      systemName: system.name,
      configurationName: configuration.name,
    });
  }

  print(text: string): void {
    this.#write(text, 1);
  }

  announce(text: string): void {
    this.print(text);
    if (this.#line.items.length > 0) this.commit(() => this.#job.print(`${indent(text, 2)}\n`));
  }

  warn(text: string): void {
    this.#note(`  Warning: ${text}`);
    const message = describeProblem({ step: this.label, title: this.#step.node.title, message: text });
    this.commit(() => this.#job.warn([...this.#line.items, message].join(": ")));
  }

  progress(text: string): void {
    this.#job.activity(this.folder, { step: this.label, title: this.#step.node.title, text });
  }

  cite(...citations: readonly Citation[]): void {
    this.commit(() => {
      for (const citation of citations) this.#job.citations.set(citation.key, citation);
    });
  }

  path(name: string, from: "step" | "parent" | "job" | "caller"): string {
    const { folder, cwd } = this.#job.files;
    return resolve({ step: this.folder, parent: dirname(this.folder), job: folder, caller: cwd }[from], name);
  }

  get inputFolders(): string[] {
    return this.#job.files.inputFolders(dirname(this.folder));
  }

  inputPath(name: string): string {
    return this.#job.files.inputPath(name, dirname(this.folder));
  }

  outputPath(name: string): string {
    return this.#job.files.outputPath(name, dirname(this.folder));
  }

  readFile(path: string): Uint8Array {
    return readBytes(this.path(path, "step"));
  }

  writeFile(path: string, data: string | Uint8Array, { append = false } = {}): void {
    this.#job.files[append ? "append" : "write"](this.path(path, "step"), data);
  }

  readStructures: StepContext["readStructures"] = (path, options) =>
    readStructures(this.path(path, "step"), options);

  writeStructures: StepContext["writeStructures"] = (path, structures, options) =>
    writeStructures(this.#job.files.prepare(this.path(path, "step")), structures, options);

  commit(change: (job: JobState) => void): void {
    this.#line.track.commit(() => {
      try {
        change(this.#job.state);
      } catch (cause) {
        throw blame(this.#step, cause);
      }
    });
  }

  async shared(): Promise<JobState> {
    await this.#line.turn();
    return this.#job.state;
  }

  compute<In, Out>(task: Task<In, Out>, input: In): Promise<Out> {
    return this.#job.workers.run(task, input, this.signal, this.#line.isParallel);
  }

  runSteps(offers?: Readonly<Record<string, unknown>>): Promise<void> {
    const line = offers ? { ...this.#line, offers: { ...this.#line.offers, ...offers } } : this.#line;
    return runSteps(this.#step.steps, this.#job, line, this.folder);
  }

  offered(name: string): unknown {
    const { offers = {} } = this.#line;
    return Object.hasOwn(offers, name) ? offers[name] : undefined;
  }

  forEach<T extends Item>(
    items: readonly T[],
    errors: ErrorPolicy,
    run: (fork: StepContext, item: T) => Promise<void>,
  ): Promise<void> {
    const [step, job] = [this.#step, this.#job];
    return forEachItem({ step, job, line: this.#line, context: this, errors }, items, (line, folder, item) =>
      run(new StepScope(step, job, line, folder), item),
    );
  }

  async #call(call: Call): Promise<CallResult> {
    const { files, calls, executor } = this.#job;
    const cores = executor.coresFor?.(call.program) ?? this.#line.cores;
    const { result, isReused } = await calls.run(executor, {
      ...call,
      folder: files.inside(this.path(call.folder ?? "", "step")),
      threads: Math.min(call.threads ?? 1, cores),
      ...(call.processes && { processes: Math.min(call.processes, cores) }),
      signal: call.signal ? AbortSignal.any([this.signal, call.signal]) : this.signal,
    });
    if (isReused) this.#note(`  Reused from the earlier run: ${call.program.name} ${call.args.join(" ")}`);
    return result;
  }

  #note(text: string): void {
    appendTo(join(this.folder, "step.out"), `${text}\n`);
  }

  #write(text: string, depth: number): void {
    this.#note(indent(text.replace(/^\n/, ""), 2 * depth));
    const level = Math.max(0, this.label.split(".").length - 1 - this.#line.depth + depth);
    this.commit(() => this.#line.print(`${indent(text, 2 * level)}\n`));
  }
}
