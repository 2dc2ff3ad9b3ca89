import { choice, defineStep, quantity } from "@seamm-ts/seamm-core";
import { checking, seedFor, seedParameter, subStep } from "../definitions.js";
import { drawVelocities } from "../draw-velocities.js";
import { sessionOf } from "../session.js";
import { Simulation } from "../simulation.js";
import { requireMovable } from "../temperature.js";

const USUAL = "remove any translational and, for molecular systems, rotational momentum (default)";

/** Gives the atoms velocities at a temperature, or scales those that they have. */
export const velocities = defineStep({
  ...subStep("Velocities", "velocities"),
  description: "Gives the atoms velocities at a temperature.",
  parameters: {
    method: choice(
      { random: "using a random distribution", scale: "scaling current velocities" },
      { help: "How the velocities are made." },
    ),
    T: quantity(298.15, "K", { above: 0, label: "Temperature", help: "The temperature." }),
    seed: seedParameter({ when: { method: ["random"] } }),
    removeMomentum: choice(
      {
        usual: USUAL,
        linear: "remove translational but not rotational momentum",
        angular: "remove rotational but not translational momentum",
        both: "remove both translational and rotational momentum",
        neither: "remove neither translational nor rotational momentum",
      },
      {
        key: "remove_momentum",
        aliases: { [`${USUAL}.`]: "usual" },
        help: "Which motion of the whole is removed.",
      },
    ),
  },
  check: checking(() => []),
  async run(context, { method, T, seed, removeMomentum }) {
    const simulation = await Simulation.prepare(context, { moving: true });
    requireMovable(simulation);
    const { structure } = simulation;
    if (method === "scale" && !structure.velocities?.some(Boolean))
      throw new Error('"method": the atoms have no velocities to scale. Use a random distribution');
    const removed = removeMomentum === "usual" ? (structure.cell ? "linear" : "both") : removeMomentum;
    const zeroed = (["linear", "angular"] as const).filter((it) => removed === it || removed === "both");
    sessionOf(context).temperature = T;
    await drawVelocities(simulation, {
      T,
      seed: method === "random" ? seedFor(context, seed) : undefined,
      zeroed,
    });
  },
});
