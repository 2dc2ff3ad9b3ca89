import { defineStep, text } from "@seamm-ts/seamm-core";
import { subStep } from "../definitions.js";
import { checkEngine } from "../engine/index.js";
import { sessionOf } from "../session.js";
import { Simulation, thermoCommands } from "../simulation.js";

const REFUSAL =
  "raw LAMMPS input can run any shell command. If you trust this flowchart, run it with --allow-scripts (in code, allowScripts: true)";

/** Commands that set something for the runs after them. */
const SETTING =
  /^((un)?(fix|compute|dump)|\w+_(style|coeff|modify)|variable|group|region|lattice|mass|neighbor|special_bonds|dielectric|set|restart|thermo|timestep)$/;
/** Commands whose effect is in their output, or in the coordinates, cell and velocities. */
const ACTION =
  /^(run|minimize|velocity|displace_atoms|change_box|write_\w+|print|shell|info|log|echo|reset_timestep)$/;

/** The script's commands, each with its continuation lines. */
function commandsOf(script: string): string[] {
  const commands: string[] = [];
  let open = false;
  for (const line of script.split(/\r\n?|\n/)) {
    commands.push(open ? `${commands.pop()}\n${line}` : line);
    open = /&\s*$/.test(line) || commands.at(-1)!.split('"""').length % 2 === 0;
  }
  return commands.filter((command) => !/^\s*(#|$)/.test(command));
}

const nameOf = (command: string): string => command.trim().split(/\s/, 1)[0]!;
const script = text({
  literal: true,
  editor: "multiline",
  help: "LAMMPS input. It runs only with permission.",
});

/** Runs LAMMPS input as it is, with permission. The settings in it also hold for the sub-steps after it. */
export const custom = defineStep({
  ...subStep("Custom", "custom"),
  group: "Customize",
  description: "Runs your own LAMMPS input.",
  // Python's default is an empty dictionary.
  parameters: {
    script: {
      ...script,
      decode: (value, reading) =>
        value instanceof Map && value.size === 0 ? "" : script.decode(value, reading),
    } satisfies typeof script,
  },
  async check(checker, values) {
    checker.usesStructure();
    checker.makesStructure();
    const commands = commandsOf(values.script ?? "");
    if (commands.length > 0 && !checker.allowsScripts) checker.problem(REFUSAL, "script");
    else if (commands.length > 0) await checkEngine(checker, commands);
  },
  async run(context, values) {
    const commands = commandsOf(values.script);
    if (commands.length === 0) return context.print("The script is empty.");
    if (!context.allowsScripts) throw new Error(REFUSAL);
    const simulation = await Simulation.prepare(context, { moving: true });
    const finish = await simulation.run({
      commands: [...thermoCommands(100), ...commands, ...thermoCommands(0), "run 0"],
      dump: "custom.dump",
      isLong: commands.some((command) => nameOf(command) === "run"),
    });
    const moving = finish.velocities.some(Boolean);
    await simulation.store({ ...finish.structure, ...(moving && { velocities: finish.velocities }) });

    const settings = commands.filter((command) => SETTING.test(nameOf(command)));
    sessionOf(context).carried.push(...settings);
    context.print(
      `Ran ${commands.length} commands, of which ${settings.length} are settings that later sub-steps repeat.`,
    );
    const others = new Set(commands.map(nameOf).filter((name) => !SETTING.test(name) && !ACTION.test(name)));
    if (others.size > 0) {
      context.warn(
        `what "${[...others].join('", "')}" did lasts only in the coordinates, cell and velocities, since each later sub-step starts LAMMPS anew`,
      );
    }
  },
});
