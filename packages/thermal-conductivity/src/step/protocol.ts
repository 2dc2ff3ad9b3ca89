// What the step asks its sub-steps for, and the sub-steps that it runs when it is given none.
import { Flowchart, type HeatDrive, Node, Parameters, type Stored } from "@seamm-ts/seamm-core";
import { convert } from "@seamm-ts/units";
import type { Settings } from "./parameters.js";

/** In W/m/K: about that of most liquids. */
const TYPICAL_CONDUCTIVITY = 0.15;

export function driveOf(settings: Settings): HeatDrive | undefined {
  const { approach, axis, layers, deltaT, heatRate } = settings;
  if (approach === "green-kubo") return undefined;
  if (approach === "rnemd")
    return { axis, layers, kind: "swap", interval: settings.swapInterval, count: settings.swaps };
  if (approach === "thermostats")
    return { axis, layers, kind: "thermostats", difference: deltaT, damping: settings.damping };
  const rate = (length: number, area: number): number =>
    heatRate === "automatic"
      ? convert((2 * area * TYPICAL_CONDUCTIVITY * deltaT) / (length / 2), "W/m*Å", "kcal/mol/fs")
      : heatRate;
  return { axis, layers, kind: "heat", rate, ehex: settings.ehex };
}

const word = (value: string): Stored => ({ value, units: null });
const node = (name: string, values: Readonly<Record<string, Stored>> = {}): Node =>
  new Node({ name, parameters: new Parameters(Object.entries(values)) });

/** By name, so that LAMMPS is found in the registry. The step's own values are passed on as they are written. */
export function defaultProtocol(given: Parameters): Node[] {
  const or = (key: string, value: number, units: string): Stored => {
    const stored = given.get(key);
    return stored && stored.value !== null && stored.value !== "" ? stored : { value, units };
  };
  const T = or("T", 298.15, "K");
  const steps = [
    node("Initialization"),
    // A cell that was just packed has contacts that would blow up.
    node("Minimization", { convergence: word("crude"), "optimize cell": word("no") }),
    node("Velocities", { T }),
    node("NVT", { T0: T, T1: T, time: or("equilibration", 50, "ps") }),
    node("HeatFlux", { time: or("time", 200, "ps") }),
  ];
  return [new Node({ name: "LAMMPS", subflowchart: new Flowchart().add(...steps) })];
}
