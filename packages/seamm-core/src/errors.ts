/** Something wrong with a flowchart or its input, found before it runs. */
export interface Problem {
  readonly message: string;
  /** The step's number, such as `3.1`. */
  readonly step?: string;
  /** The step's title. */
  readonly title?: string;
  /** The parameter's key, as the `.flow` file spells it. */
  readonly parameter?: string;
}

/** Bad usage or input, found before anything ran. The command line exits with 2. */
export class InputError extends Error {
  override readonly name: string = "InputError";
}

/** All the problems of a flowchart, in one message. */
export class FlowchartError extends InputError {
  override readonly name: string = "FlowchartError";

  constructor(
    readonly problems: readonly Problem[],
    flowchart = "the flowchart",
  ) {
    const lines = problems.map((problem) => `  - ${describeProblem(problem).replaceAll("\n", "\n    ")}`);
    const count = problems.length === 1 ? "a problem" : `${problems.length} problems`;
    super([`${flowchart} has ${count}:`, ...lines].join("\n"));
  }
}

export function describeProblem({ step, title, parameter, message }: Problem): string {
  const place = [step && `step ${step} (${title})`, parameter && `parameter "${parameter}"`].filter(Boolean);
  return place.length > 0 ? `${place.join(", ")}: ${message}` : message;
}

/** The message of anything thrown. */
export function messageOf(error: unknown): string {
  return error instanceof Error ? error.message : String(error);
}
