// One run of LAMMPS on a structure: the input that sets it up, and the structure that comes back.
import {
  citationsOf,
  describeParameters,
  type EnergyExpression,
  energyExpression,
  ForcefieldError,
  forcesOnAtoms,
  type LammpsInput,
  lammpsInput,
} from "@seamm-ts/ff-util";
import { chosenForcefield } from "@seamm-ts/ff-util/node";
import {
  bondOffsets,
  reimageBondedAtoms,
  reimageMolecules,
  type Structure,
  wholeCell,
  withBondOffsets,
} from "@seamm-ts/molsystem";
import type { StepContext } from "@seamm-ts/seamm-core";
import { type PlacementSettings, placeNamed } from "@seamm-ts/seamm-core/placement";
import { type Constraints, constrain, stiffened } from "./constraints.js";
import { DUMP_HEADING, type Frame, readDump } from "./dump.js";
import { type LammpsJob, type LammpsRun, lammpsCitation, runLammps } from "./engine/index.js";
import { sessionOf } from "./session.js";

/** Fewer atoms than this to a process, and they spend their time waiting for each other. */
const ATOMS_PER_PROCESS = 100;
const FINAL_VALUES = "final.txt";
const THERMO = [
  "pe",
  "evdwl",
  "ecoul",
  "elong",
  "ebond",
  "eangle",
  "edihed",
  "eimp",
  "temp",
  "press",
  "pxx",
  "pyy",
  "pzz",
  "pyz",
  "pxz",
  "pxy",
  "density",
] as const;

export type Thermo = Readonly<Record<(typeof THERMO)[number], number>>;

export interface Needs {
  /** Whether the atoms start with their velocities. Without them the pressure is that of the forces alone. */
  readonly moving: boolean;
  readonly shear?: boolean;
  /** Whether stiff springs stand in for the constraints. */
  readonly stiff?: boolean;
  /** The default is the current one. */
  readonly structure?: Structure;
}

export interface Work extends Pick<LammpsJob, "folder" | "lines" | "onThermo"> {
  /** What follows the set-up. It must have a run. */
  readonly commands: readonly string[];
  readonly outputs?: readonly string[];
  /** The step to count from. The default is 0. */
  readonly firstStep?: number;
  /** The name of the file for the last frame. */
  readonly dump: string;
  /** Whether it is long enough to be worth several processes. */
  readonly isLong: boolean;
}

export interface Finish extends LammpsRun {
  /** With its new coordinates and cell, and neither velocities nor gradients. Molecules are where they wandered to. */
  readonly structure: Structure;
  readonly velocities: Float64Array;
  /** In kcal/mol/Å. That on an atom with a shell is the sum over the two. */
  readonly forces: Float64Array;
  readonly thermo: Thermo;
  readonly seconds: number;
}

export class Simulation {
  private constructor(
    readonly context: StepContext,
    /** In P1, with its molecules in one piece. */
    readonly structure: Structure,
    readonly constraints: Constraints,
    readonly input: LammpsInput,
    /** Whether that is the current configuration, and not what a sub-step that discards its structure left. */
    readonly isStored: boolean,
  ) {}

  static async prepare(context: StepContext, needs: Needs): Promise<Simulation> {
    const session = sessionOf(context);
    if (!session.setup) throw new Error("LAMMPS needs an Initialization sub-step before this one");
    const { forcefield, improperOrder } = await chosenForcefield(
      context.variables.get("_forcefield"),
      context,
    );
    const given = needs.structure ?? session.unstored ?? context.structure();
    const structure = reimageBondedAtoms(wholeCell(given), { molecules: false });
    const constraints = constrain(
      await energyExpression(forcefield, structure, { improperOrder }),
      session.setup,
    );
    const { expression } = constraints;
    const input = await lammpsInput(needs.stiff ? stiffened(constraints) : expression, {
      ...session.setup.options,
      exact: !needs.moving,
      triclinic: needs.shear,
      velocities: needs.moving ? structure.velocities : undefined,
    });
    const simulation = new Simulation(context, structure, constraints, input, !session.unstored);
    if (session.isNew("the parameters")) {
      context.cite(lammpsCitation, ...citationsOf(forcefield, expression));
      context.print(describeParameters(expression));
    }
    simulation.warnOnce(...expression.warnings, ...input.warnings);
    return simulation;
  }

  get expression(): EnergyExpression {
    return this.constraints.expression;
  }

  /** What `{model}` stands for. */
  get model(): string {
    return this.expression.forcefield;
  }

  warnOnce(...warnings: readonly string[]): void {
    const session = sessionOf(this.context);
    for (const warning of warnings) if (session.isNew(warning)) this.context.warn(warning);
  }

  async run({ commands, outputs = [], dump, isLong, firstStep, ...rest }: Work): Promise<Finish> {
    const session = sessionOf(this.context);
    const started = performance.now();
    const run = await runLammps(this.context, {
      ...rest,
      commands: [
        ...this.input.commands,
        ...(firstStep ? [`reset_timestep ${firstStep}`] : []),
        ...session.carried,
        "",
        ...commands,
        "",
        `print "${THERMO.map((name) => `$(${name}:%.17g)`).join(" ")}" file ${FINAL_VALUES} screen no`,
        `write_dump all custom ${dump} id xu yu zu vx vy vz fx fy fz modify sort id format float %.17g`,
      ],
      files: this.input.files,
      outputs: [FINAL_VALUES, dump, ...outputs],
      // By the dump's own count, so that lost atoms are reported as such.
      lines: {
        [FINAL_VALUES]: 1,
        [dump]: (text) => DUMP_HEADING + Number(text.split("\n", 4)[3]),
        ...rest.lines,
      },
      processes: isLong ? Math.floor(this.expression.atomCount / ATOMS_PER_PROCESS) + 1 : 1,
    });
    if (session.isNew(run.engine)) this.context.print(`Ran ${run.engine}.`);
    // These two come with every energy, and every minimisation of a cell.
    this.warnOnce(
      ...run.warnings.filter(
        (warning) => !/No fixes (defined|with time integration)|extra global DOFs/.test(warning),
      ),
    );
    const values = run.files[FINAL_VALUES]!.trim().split(/\s+/).map(Number);
    const [frame] = readDump(run.files[dump]!, dump, this.expression.charges.length);
    if (!frame || values.length !== THERMO.length || !values.every(Number.isFinite)) {
      throw new Error(`LAMMPS ended with values that are not numbers: see ${FINAL_VALUES} and log.lammps`);
    }
    return {
      ...run,
      structure: this.structureAt(frame),
      velocities: frame.vectors("vx").slice(0, 3 * this.expression.atomCount),
      forces: forcesOnAtoms(this.expression, frame.vectors("fx")),
      thermo: Object.fromEntries(THERMO.map((name, k) => [name, values[k]])) as Thermo,
      seconds: (performance.now() - started) / 1000,
    };
  }

  /** Warns if a barostat has left a cell in which LAMMPS pairs the wrong images of bonded atoms, or nearly does. */
  async checkCell(last: Structure): Promise<void> {
    const { coordinates, cell } = last;
    const moved = { ...this.expression, coordinates, cell, bondOffsets: bondOffsets(last) };
    try {
      this.warnOnce(...(await lammpsInput(moved, sessionOf(this.context).setup?.options)).warnings);
    } catch (error) {
      if (!(error instanceof ForcefieldError)) throw error;
      this.context.warn(`the cell shrank too far for these results to be trusted. ${error.message}`);
    }
  }

  /** The structure with the coordinates and cell of a frame. */
  structureAt(frame: Frame): Structure {
    const { velocities: _, gradients: __, properties: ___, ...start } = this.structure;
    const coordinates = frame.vectors("xu").slice(0, start.coordinates.length);
    const { box } = this.input;
    if (!box) return { ...start, coordinates };
    // A barostat moves the box's corner, which is the origin of the cell.
    for (let k = 0; k < coordinates.length; k++) coordinates[k]! -= frame.origin[k % 3]!;
    const unchanged = (["lx", "ly", "lz", "xy", "xz", "yz"] as const).every(
      (key) => Math.abs(frame.box[key] - box[key]) < 1e-11,
    );
    const cell = unchanged ? start.cell : box.cellOf(frame.box);
    return withBondOffsets({ ...start, coordinates, cell }, bondOffsets(start));
  }

  /** Stores a structure where the sub-step's parameters say. The next sub-step starts from it in any case. */
  async store(structure: Structure, settings?: PlacementSettings): Promise<void> {
    const session = sessionOf(this.context);
    const tidy = reimageMolecules(structure);
    // A sub-step with no say in the matter leaves the stored configuration alone if the one before it did.
    const discards = settings ? settings.structure === "discard" : session.unstored !== undefined;
    session.unstored = discards ? tidy : undefined;
    if (discards) return;
    if (!settings) return this.context.place(tidy, { handling: "overwrite", keepProperties: true });
    const named = (name: string): string => name.replaceAll("{model}", () => this.model);
    const names = {
      systemName: named(settings.systemName),
      configurationName: named(settings.configurationName),
    };
    await placeNamed(
      this.context,
      tidy,
      { structure: settings.structure, ...names },
      { keepProperties: true },
    );
  }
}

/** The columns that every run prints, which hold what is read at its end. */
export function thermoCommands(every: number): string[] {
  return [
    `thermo_style custom step time etotal ke vol ${THERMO.join(" ")}`,
    "thermo_modify flush yes",
    `thermo ${every}`,
  ];
}
