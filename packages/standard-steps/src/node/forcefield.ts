import { anyValue, choice, defineStep, messageOf, optional, text } from "@seamm-ts/seamm-core";

/** The job variable that holds the choice, for `chosenForcefield` of ff-util. */
const VARIABLE = "_forcefield";
const DEFAULT_FILE = "oplsaa.frc";

const parameters = {
  task: choice(
    { setup: "setup forcefield", assign: "assign forcefield to structure" },
    {
      help: "Whether to choose the forcefield for later steps, or to type the current structure with the one chosen.",
    },
  ),
  file: text({
    key: "forcefield_file",
    default: DEFAULT_FILE,
    words: [
      "starter.frc",
      DEFAULT_FILE,
      "pcff2018.frc",
      "dreiding.frc",
      "nacl_water.frc",
      "lithium_battery.frc",
    ],
    help: "A .frc file, by its name or path.",
  }),
  name: text({
    key: "forcefield",
    default: "default",
    words: ["default"],
    help: "Which of the file's forcefields. The default is its first.",
  }),
  version: optional(
    text({ key: "forcefield version", python: false, help: "Rows of later versions are left out." }),
  ),
  improperOrder: optional(
    choice(["centre-first", "centre-third"], {
      key: "improper order",
      python: false,
      aliases: { "center-first": "centre-first", "center-third": "centre-third" },
      help: "The order of the atoms in OPLS impropers. The default is Python SEAMM's, centre-first.",
    }),
  ),
  elements: anyValue({ when: { file: ["OpenKIM"] }, help: "For OpenKIM, which this version does not have." }),
  potentials: text({ when: { file: ["OpenKIM"] }, help: "For OpenKIM, which this version does not have." }),
};

function refusal(file: string): string | undefined {
  if (file.trim() === "") return "the name of a forcefield file is needed, such as starter.frc";
  const kind = /^\s*OpenKIM\s*$/i.test(file)
    ? "OpenKIM"
    : /^\s*PyTorch\s*$|\.pth?\s*$/i.test(file) && "PyTorch";
  return kind
    ? `this version does not have ${kind} potentials. Choose a .frc file, such as starter.frc`
    : undefined;
}

const definedName = (name: string | undefined): string | undefined =>
  /^(default)?$/i.test(name?.trim() ?? "") ? undefined : name?.trim();

/**
 * Chooses the forcefield for later steps, `forcefield({ file: "starter.frc" })`, or gives the current structure its atom
 * types and charges, `forcefield({ task: "assign" })`.
 */
export const forcefield = defineStep({
  name: "Forcefield",
  group: "Simulations",
  description: "Chooses the forcefield for later steps, or assigns its atom types and charges.",
  python: {
    step: "forcefield_step.forcefield.Forcefield",
    parameters: "forcefield_step.forcefield_parameters.ForcefieldParameters",
  },
  parameters,

  async check(checker, { task, file, name, version }) {
    const inherits = task !== "setup" && checker.isDefined(VARIABLE);
    if (task !== "assign") checker.define(VARIABLE);
    if (task !== "setup") {
      checker.usesStructure();
      checker.makesStructure();
    }
    if (inherits || file === undefined) return;
    const refused = refusal(file);
    if (refused) return checker.problem(refused, "forcefield_file");
    const { folders, environment } = checker;
    const { loadForcefield } = await import("@seamm-ts/ff-util/node");
    await loadForcefield(file, { name: definedName(name), version, folders, environment }).catch(
      (error: unknown) => checker.problem(messageOf(error), "forcefield_file"),
    );
  },

  async run(context, { task, file, name, version, improperOrder }) {
    const { assign, choose } = await import("./forcefield-tasks.js");
    const earlier = task === "assign" ? context.variables.get(VARIABLE) : undefined;
    if (earlier !== undefined) {
      // As in Python SEAMM, which leaves its defaults in the file for this task.
      const own = {
        file: file === DEFAULT_FILE ? undefined : file,
        name: definedName(name),
        version,
        improperOrder,
      };
      return assign(context, earlier, own);
    }
    const refused = refusal(file);
    if (refused) throw new Error(refused);
    const chosen = await choose(context, { file, name: definedName(name), version, improperOrder });
    if (task === "assign") await assign(context, chosen, {});
    else context.variables.set(VARIABLE, chosen);
  },
});
