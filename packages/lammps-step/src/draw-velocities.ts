import { atomMasses } from "@seamm-ts/molsystem";
import { constants, convert } from "@seamm-ts/units";
import { sessionOf } from "./session.js";
import { type Simulation, thermoCommands } from "./simulation.js";
import { temperatureCommands } from "./temperature.js";

export interface Drawing {
  readonly T: number;
  /** Without one, the present velocities are scaled. */
  readonly seed?: number;
  readonly zeroed: readonly ("linear" | "angular")[];
  readonly folder?: string;
}

/** Gives the atoms velocities at a temperature, and stores them. */
export async function drawVelocities(
  simulation: Simulation,
  { T, seed, zeroed, folder }: Drawing,
): Promise<void> {
  const { structure, constraints, context } = simulation;
  const finish = await simulation.run({
    commands: [
      ...thermoCommands(0),
      ...temperatureCommands(simulation, zeroed.includes("angular") ? "no drift or spin" : "no drift"),
      ...(seed ? [`velocity all create ${T} ${seed} mom no rot no dist gaussian`] : []),
      // Setting RATTLE up takes out the motion along the constraints, which would otherwise be lost as heat.
      ...(constraints.fix ? ["fix move all nve", `fix hold all rattle ${constraints.fix}`] : []),
      "run 0",
      ...zeroed.map((it) => `velocity all zero ${it}`),
      `velocity all scale ${T} temp thermo_temp`,
      "run 0",
    ],
    dump: "velocities.dump",
    isLong: false,
    folder,
  });
  sessionOf(context).hasDrawn ||= seed !== undefined;
  context.print(
    `The velocities are ${seed ? `drawn with the seed ${seed}` : "scaled"}, for ${finish.thermo.temp.toFixed(2)} K.`,
  );
  await simulation.store({
    ...(constraints.fix ? finish.structure : structure),
    velocities: finish.velocities,
  });
}

/** That of a periodic structure's own velocities, in K. It is 0 if it has none. */
export function presentTemperature({ structure, constraints }: Simulation): number {
  const masses = atomMasses(structure);
  const twiceKinetic =
    structure.velocities?.reduce((sum, v, k) => sum + masses[Math.floor(k / 3)]! * v * v, 0) ?? 0;
  return (
    convert(twiceKinetic, "Da*Å^2/fs^2", "J") /
    constants.boltzmann /
    (3 * masses.length - constraints.count - 3)
  );
}
