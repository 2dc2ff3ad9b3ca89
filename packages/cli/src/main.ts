import { diskAdvice } from "./disk-advice.js";
import { type Parsed, parseOptions } from "./options.js";
import { lostOutput, outliveOutput, print, printError } from "./terminal.js";
import { COMMANDS, commandHelp, mainHelp, type Usage, UsageError } from "./usage.js";

/** Runs a command, and gives its exit status if that is not 0. */
export type Command<U extends Usage> = (parsed: Parsed<U>) => Promise<number | undefined>;

// Each command is imported only when it is used, which keeps --help as quick as Node itself.
const LOADERS: { readonly [Name in keyof typeof COMMANDS]: () => Promise<Command<(typeof COMMANDS)[Name]>> } =
  {
    run: async () => (await import("./commands/run.js")).runCommand,
    check: async () => (await import("./commands/check.js")).checkCommand,
    edit: async () => (await import("./commands/edit.js")).editCommand,
    info: async () => (await import("./commands/info.js")).infoCommand,
    convert: async () => (await import("./commands/convert.js")).convertCommand,
    ff: async () => (await import("./commands/ff.js")).ffCommand,
    kappa: async () => (await import("./commands/kappa.js")).kappaCommand,
    steps: async () => (await import("./commands/steps.js")).stepsCommand,
    "new-step": async () => (await import("./commands/new-step.js")).newStepCommand,
    doctor: async () => (await import("./commands/programs.js")).doctorCommand,
    install: async () => (await import("./commands/programs.js")).installCommand,
  };

/** The `seamm` command. */
export function seamm(args: readonly string[]): Promise<void> {
  return finish(args, async () => {
    const [name, ...rest] = args[0] === "--debug" ? args.slice(1) : args;
    if (name === undefined) throw new UsageError(`a command is needed\n\n${mainHelp()}`);
    if (name === "--help" || name === "-h" || name === "help") return void print(mainHelp());
    if (name === "--version") return void print(await version());
    if (!Object.hasOwn(COMMANDS, name)) {
      const { unknownWord } = await import("@seamm-ts/seamm-core");
      const hint = name.endsWith(".flow") ? `; to run it: seamm run ${name}` : "";
      throw new UsageError(
        hint ? `"${name}" is not a command${hint}` : unknownWord("command", name, Object.keys(COMMANDS)),
      );
    }
    const usage: Usage = COMMANDS[name as keyof typeof COMMANDS];
    const parsed = parseOptions(usage, rest);
    if (parsed.options.help) return void print(commandHelp(usage));
    return ((await LOADERS[name as keyof typeof COMMANDS]()) as Command<Usage>)(parsed);
  });
}

/** The `run_flowchart` command. */
export function runFlowchart(args: readonly string[]): Promise<void> {
  return finish(args, async () => (await import("./commands/run-flowchart.js")).runFlowchartCommand(args));
}

async function version(): Promise<string> {
  const { readFile } = await import("node:fs/promises");
  return JSON.parse(await readFile(new URL("../package.json", import.meta.url), "utf8")).version;
}

async function finish(args: readonly string[], command: () => Promise<number | undefined>): Promise<void> {
  outliveOutput();
  try {
    process.exitCode = await command();
    const cause = await lostOutput();
    if (cause) throw new Error(`the standard output is incomplete: ${cause.message}`, { cause });
  } catch (error) {
    const { InputError, messageOf } = await import("@seamm-ts/seamm-core");
    printError(`Error: ${messageOf(error)}`);
    const advice = diskAdvice(messageOf(error));
    if (advice) printError(`${advice}.`);
    if (/(^| )(--debug|--log-level[ =]DEBUG)( |$)/i.test(args.join(" "))) console.error(error);
    process.exitCode = error instanceof UsageError || error instanceof InputError ? 2 : 1;
  }
}
