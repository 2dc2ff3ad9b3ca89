// A trajectory's frames as configurations, and as extended XYZ for training machine-learned potentials.
import { gzipSync } from "node:zlib";
import { Cell, elementSymbol, type Structure } from "@seamm-ts/molsystem";
import { convert } from "@seamm-ts/units";
import { readDump, readTable } from "../dump.js";
import { STRESSES } from "../results.js";
import type { Simulation } from "../simulation.js";
import type { Plan } from "./parameters.js";
import { TRAJECTORY } from "./recorders.js";

interface Snapshot {
  readonly structure: Structure;
  /** In kcal/mol/Å. */
  readonly forces?: Float64Array;
  state(name: string): number | undefined;
}

function readSnapshots(simulation: Simulation, columns: readonly string[]): Snapshot[] {
  const read = (name: string): string => new TextDecoder().decode(simulation.context.readFile(name));
  const states = readTable(read(TRAJECTORY.states), columns);
  const frames = readDump(read(TRAJECTORY.frames), TRAJECTORY.frames, simulation.expression.atomCount);
  return Array.from(frames, (frame, k) => ({
    structure: {
      ...simulation.structureAt(frame),
      ...(frame.has("vx") && { velocities: frame.vectors("vx") }),
    },
    forces: frame.has("fx") ? frame.vectors("fx") : undefined,
    state: (name) => states.get(name)?.[k],
  }));
}

function extendedXyz({ structure: { atomicNumbers, coordinates, cell }, forces, state }: Snapshot): string {
  const eV = convert(1, "kcal/mol", "eV");
  const [xx, yy, zz, yz, xz, xy] = STRESSES.map((name) =>
    convert(state(name) ?? Number.NaN, "atm", "eV/Å^3"),
  );
  const comment = [
    ...(cell ? [`Lattice="${new Cell(cell).vectors.flat().join(" ")}"`] : []),
    "Properties=species:S:1:pos:R:3:REF_forces:R:3",
    `REF_energy=${state("Epe")! * eV}`,
    ...(Number.isFinite(xx) ? [`REF_stress="${[xx, xy, xz, xy, yy, yz, xz, yz, zz].join(" ")}"`] : []),
    `pbc="${cell ? "T T T" : "F F F"}"`,
  ];
  const atoms = Array.from(atomicNumbers, (z, atom) => {
    const numbers = [
      ...coordinates.subarray(3 * atom, 3 * atom + 3),
      ...forces!.subarray(3 * atom, 3 * atom + 3).map((it) => it * eV),
    ];
    return [elementSymbol(z), ...numbers.map((it) => it.toFixed(8))].join(" ");
  });
  return `${[atomicNumbers.length, comment.join(" "), ...atoms].join("\n")}\n`;
}

async function save(
  { context }: Simulation,
  { framesSystem, makeCurrent }: Plan,
  snapshots: readonly Snapshot[],
): Promise<void> {
  const { database } = await context.shared();
  const before = database.system?.configuration;
  const system =
    (framesSystem === "current" ? database.system : database.getSystem(framesSystem)) ??
    database.createSystem(framesSystem);
  const toStored = -convert(1, "kcal/mol/Å", "kJ/mol/Å");
  database.transaction(() => {
    for (const { structure, forces, state } of snapshots) {
      system.createConfiguration(
        { ...structure, gradients: forces?.map((it) => it * toStored) },
        `${state("t")} fs`,
      );
    }
  });
  const current = makeCurrent ? system.configuration : before;
  if (current) context.select(current);
  context.print(`Saved ${snapshots.length} frames in the system "${system.name}".`);
}

/** Does with the frames what the plan asks. */
export async function useFrames(
  simulation: Simulation,
  plan: Plan,
  columns: readonly string[],
): Promise<void> {
  const { context, constraints } = simulation;
  if ((plan.trajectoryForces || plan.extxyz) && (constraints.fix || plan.heat?.thermostat === "Langevin")) {
    context.warn(
      "the trajectory's forces include those of the constraints or the Langevin thermostat, so they are not the forcefield's alone",
    );
  }
  if (!plan.saveFrames && !plan.extxyz) return;
  const snapshots = readSnapshots(simulation, columns);
  if (plan.extxyz) {
    const kept = snapshots.slice(plan.extxyzSkip);
    const text = kept.map(extendedXyz).join("");
    const path = plan.extxyzFile.startsWith("/")
      ? context.outputPath(plan.extxyzFile)
      : context.path(plan.extxyzFile, "step");
    context.commit(() =>
      context.writeFile(path, /\.gz$/i.test(path) ? gzipSync(text) : text, { append: plan.extxyzAppend }),
    );
    context.print(`Exported ${kept.length} frames to ${path}. Their stress includes the kinetic part.`);
  }
  if (plan.saveFrames) await save(simulation, plan, snapshots);
}
