import type { Structure } from "@seamm-ts/molsystem";
import { type Checker, type Installation, messageOf, type StepContext } from "@seamm-ts/seamm-core";
import { moleculeToCalculate, type Settings, settingsProblems } from "./checks.js";
import { citationsOf } from "./citations.js";
import { readFailure, readWarnings } from "./failure.js";
import { chargeGroups, type Fragment, hasChargesToPlace, readGroups, sumOver } from "./fragments.js";
import { type Task, writeInput } from "./input.js";
import { extraArguments } from "./keywords.js";
import { CHARGE_TOLERANCE, type Point, readPoint, readSolvationEnergy, type XtbOutput } from "./output.js";
import type { Model } from "./parameters.js";
import { xtbEnvironment, xtbProgram } from "./program.js";
import { solventName } from "./solvents.js";
import { cutShort, hasCutJson } from "./whole.js";

/** Threads slow a small molecule down, so each must have this many atoms to work on. */
const ATOMS_PER_THREAD = 25;
/** In eV. Below it, as in O2, xtb spreads a pair of electrons over two orbitals. */
const SMALLEST_GAP = 0.05;

/** The `check` of every sub-step. */
export async function checkSettings(checker: Checker, settings: Settings): Promise<void> {
  checker.usesStructure();
  if (settings.structure && settings.structure !== "discard" && settings.optimizeFirst !== false)
    checker.makesStructure();
  for (const [message, key] of settingsProblems(settings, await checker.installation(xtbProgram)))
    checker.problem(message, key);
}

/** The runs of xtb that one sub-step makes, all with the same method, charge and solvent. */
export class Calculation {
  readonly #warned = new Set<string>();
  /** Where GFN-FF is told to put the charges. */
  #fragments: readonly Fragment[] = [];
  /** GFN-FF builds its terms from the first geometry that it sees, and later runs must use the same ones. */
  #topology: Uint8Array | undefined;

  private constructor(
    readonly context: StepContext,
    readonly model: Model,
    /** The current structure, with the charge and multiplicity to use. */
    readonly molecule: Structure,
    readonly xtb: Installation,
  ) {}

  /** Checks the settings against the current structure, and reports and cites them. */
  static async start(context: StepContext, model: Model): Promise<Calculation> {
    const xtb = await context.executor.find(xtbProgram);
    const problems = settingsProblems(model, xtb);
    if (problems.length > 0) throw new Error(problems.map(([message]) => message).join("\n"));
    const molecule = moleculeToCalculate(context.structure(), model);

    const { method, solvation, solvent, accuracy } = model;
    const facts = [
      `${method} (xtb ${xtb.version})`,
      `charge ${molecule.charge}`,
      `multiplicity ${molecule.multiplicity}`,
      solvation === "none" ? "" : `in ${solventName(solvation, solvent)} (${solvation})`,
      accuracy === 1 ? "" : `accuracy ${accuracy}`,
      extraArguments(model).join(" "),
    ];
    context.print(facts.filter(Boolean).join(", "));
    context.cite(...citationsOf(model));
    const calculation = new Calculation(context, model, molecule, xtb);
    if (method === "GFN-FF") await calculation.#prepareForceField();
    return calculation;
  }

  async #prepareForceField(): Promise<void> {
    const { context, molecule } = this;
    if (molecule.multiplicity > 1)
      context.warn("GFN-FF takes no account of spin, so its energy is not that of an open shell");
    if (!hasChargesToPlace(molecule)) return;
    const read = ({ files }: XtbOutput): number[][] => readGroups(molecule, files);
    const groups = await this.run(molecule, { kind: "point" }, "fragments", read, ["gfnff_lists.json"]);
    this.#topology = undefined;
    if (groups.length === 1) return;
    this.#fragments = chargeGroups(molecule, groups) ?? [];
    if (this.#fragments.length === 0) {
      context.warn(
        `no formal charges say which of the ${groups.length} molecules has the charge, so GFN-FF chooses: check the partial charges`,
      );
    }
  }

  /** Runs xtb in a sub-folder of the step's, or with `""` in the step's own, and reads its output. */
  async run<T>(
    molecule: Structure,
    task: Task,
    folder: string,
    read: (output: XtbOutput) => T,
    moreOutputs: readonly string[] = [],
  ): Promise<T> {
    const { context, model } = this;
    const input = writeInput(molecule, model, task);
    const files: Record<string, string | Uint8Array> = { ...input.files };
    if (this.#topology) files.gfnff_topo = this.#topology;
    if (this.#fragments.length > 0)
      files[".CHRG"] = `${molecule.charge}\n${this.#fragments.map(({ charge }) => charge).join(" ")}\n`;
    const atoms = molecule.atomicNumbers.length;
    const dependsOn: string[] = [];
    const extra = extraArguments(model).map((word, index, words) => {
      if (!/^(-I|--input|--vparam|--xparam)$/.test(words[index - 1] ?? "")) return word;
      dependsOn.push(context.inputPath(word));
      return dependsOn.at(-1)!;
    });
    context.progress(
      { point: "energy", optimization: "optimising", hessian: `Hessian of ${atoms} atoms` }[task.kind],
    );
    const result = await context.executor.run({
      files,
      outputs: [...new Set([...input.outputs, ...moreOutputs])],
      dependsOn,
      binaryOutputs: ["gfnff_topo"],
      program: xtbProgram,
      args: [...input.args, ...extra],
      folder,
      threads: Math.max(1, Math.floor(atoms / ATOMS_PER_THREAD)),
      environment: xtbEnvironment(this.xtb, model.method === "GFN0-xTB"),
      onLine(line) {
        const cycle = /^\.+ CYCLE\s+(\d+)/.exec(line)?.[1];
        if (cycle) context.progress(`optimising, cycle ${cycle}`);
      },
    });
    this.#topology = result.binaryFiles.gfnff_topo;
    // CPCM-X can close Fortran's standard output, after which the rest of it lands in fort.6.
    const stdout = result.stdout + (result.files["fort.6"] ?? "");
    const failure = readFailure({ ...result, stdout });
    const cut = !failure && cutShort({ ...result, stdout }, atoms);
    try {
      if (failure) throw new Error(failure);
      if (hasCutJson(result)) result.discard?.();
      for (const warning of readWarnings(stdout).filter((text) => !this.#warned.has(text))) {
        this.#warned.add(warning);
        context.warn(`xtb warns: ${warning}`);
      }
      const found = read({ stdout, files: result.files });
      if (cut) throw new Error("xtb's results cannot be used");
      return found;
    } catch (cause) {
      result.discard?.();
      const advice = cut
        ? ` Its ${cut} is cut short: check that the disk has room, and --resume runs it again.`
        : "";
      throw new Error(`${messageOf(cause)}.${advice}\nxtb's output is in ${result.log}`, { cause });
    }
  }

  /** The energy and the other results at a geometry, from a single point or a Hessian run. */
  readPoint(output: XtbOutput): Point {
    const { context, model, molecule } = this;
    const { point, fromText } = readPoint(output, molecule.atomicNumbers.length, molecule.multiplicity - 1);
    const whole = { atoms: molecule.atomicNumbers.keys(), charge: molecule.charge };
    for (const { atoms, charge } of point.partial_charges ? [whole, ...this.#fragments] : []) {
      const found = sumOver(atoms, (atom) => point.partial_charges![atom]!);
      if (Math.abs(found - charge) > CHARGE_TOLERANCE) {
        throw new Error(`xtb gave a charge of ${found.toFixed(2)} to a molecule whose charge is ${charge}`);
      }
    }
    if (molecule.multiplicity === 1 && (point.homo_lumo_gap ?? Infinity) < SMALLEST_GAP) {
      context.warn(
        "this singlet has no gap between its HOMO and LUMO, so it may not be the ground state: try multiplicity 3",
      );
    }
    if (model.method === "GFN-FF") {
      context.print(
        "GFN-FF has no orbitals or xtbout.json, so the energy and charges are read from its text output.",
      );
    } else if (fromText) {
      context.warn(
        "xtbout.json is missing or malformed: the energy is read from the text output, and the orbitals and dipole are left out",
      );
    }
    if (model.solvation !== "CPCM-X") return point;
    context.print(
      `The total energy includes a solvation free energy of ${readSolvationEnergy(output).toFixed(2)} kJ/mol. ` +
        "xtb's other results with CPCM-X are those of the gas phase, and are left out.",
    );
    return { total_energy: point.total_energy };
  }

  singlePoint(molecule: Structure, folder: string): Promise<Point> {
    return this.run(molecule, { kind: "point" }, folder, (output) => this.readPoint(output));
  }

  /** Whether the parameters ask for another charge or multiplicity than the current configuration has. */
  get changesState(): boolean {
    const { charge, multiplicity } = this.context.structure();
    return charge !== this.molecule.charge || multiplicity !== this.molecule.multiplicity;
  }

  /** Warns if results will be stored on a configuration that has another charge or multiplicity than they are for. */
  warnOfOtherState(): void {
    if (!this.changesState) return;
    const { charge, multiplicity } = this.context.structure();
    this.context.warn(
      `the results are for charge ${this.molecule.charge} and multiplicity ${this.molecule.multiplicity}, from the parameters; the configuration has ${charge} and ${multiplicity}`,
    );
  }
}
