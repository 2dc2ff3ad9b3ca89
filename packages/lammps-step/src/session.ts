// What the sub-steps of one LAMMPS step share. Each of them is a run of LAMMPS with a complete input of its own, so that
// it has its own results and can be resumed.
import type { LammpsOptions } from "@seamm-ts/ff-util";
import type { Structure } from "@seamm-ts/molsystem";
import { HEAT_TRANSPORT, type HeatTransportRequest, type StepContext } from "@seamm-ts/seamm-core";

export const SESSION = "lammps";

/** What Initialization chose. */
export interface Setup {
  readonly options: LammpsOptions;
  readonly rigidWaters: boolean;
  readonly fixedBonds: "none" | "all" | "CH";
}

export class Session {
  setup?: Setup;
  /** Where the last sub-step left the atoms, if it was told not to store that. */
  unstored?: Structure;
  /** In K: the last that a Velocities sub-step or a thermostat was given. */
  temperature?: number;
  /** Whether velocities have been drawn at random. */
  hasDrawn = false;
  /** The settings of earlier Custom sub-steps. */
  readonly carried: string[] = [];
  readonly #said = new Set<string>();

  /** Whether this has not been said yet. Each sub-step builds the same expression, and would repeat its warnings. */
  isNew(text: string): boolean {
    const known = this.#said.has(text);
    this.#said.add(text);
    return !known;
  }
}

/** What a Thermal Conductivity step around this one asks for. */
export function requestOf(context: StepContext): HeatTransportRequest | undefined {
  return context.offered(HEAT_TRANSPORT) as HeatTransportRequest | undefined;
}

export function sessionOf(context: StepContext): Session {
  const session = context.offered(SESSION);
  // Not instanceof, since a plugin may have a copy of this package of its own.
  if (session) return session as Session;
  throw new Error("this is a sub-step of LAMMPS: put it inside a LAMMPS step");
}
