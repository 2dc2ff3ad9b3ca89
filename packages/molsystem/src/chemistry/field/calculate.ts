// Energies and minimisation, in a file of their own so that the tables load on first use.
import type { Structure } from "../../structure.js";
import { createPause } from "../conformer/index.js";
import { descend, type Objective } from "../conformer/minimize.js";
import type { MmffEnergy, MmffMinimizeOptions, MmffMinimum } from "../forcefield.js";
import { fieldEnergy } from "./energy.js";
import { completeGraph } from "./molecule.js";
import { strictTerms } from "./strict-terms.js";

const KJ_PER_KCAL = 4.184;
/** The largest gradient component at a minimum, in kJ/mol/Å. */
const TOLERANCE = 0.01;
/** Soft torsions converge in far fewer steps with a long history. */
const MEMORY = 60;
/** In Å. Nearer than this, two atoms are one listed twice. */
const SAME_PLACE = 0.01;

function evaluate(objective: Objective, x: Float64Array): MmffEnergy {
  const gradients = new Float64Array(x.length);
  const energy = KJ_PER_KCAL * objective(x, gradients);
  return { energy, gradients: gradients.map((value) => KJ_PER_KCAL * value) };
}

/** With no steps allowed, this is a single point. */
export async function calculate(
  structure: Structure,
  { forcefield = "MMFF94s", maxSteps = 1000, signal }: MmffMinimizeOptions,
): Promise<MmffMinimum> {
  if (forcefield !== "MMFF94" && forcefield !== "MMFF94s")
    throw new RangeError(`The forcefield must be "MMFF94" or "MMFF94s", not "${forcefield}".`);
  if (!Number.isSafeInteger(maxSteps) || maxSteps < 0)
    throw new RangeError(`maxSteps must be a whole number from 0, not ${maxSteps}.`);
  signal?.throwIfAborted();
  const name = structure.systemName ? `"${structure.systemName}"` : "the structure";
  const failure = (reason: string): Error => new Error(`Cannot use ${forcefield} on ${name}: ${reason}.`);
  const terms = strictTerms(completeGraph(structure, failure), forcefield, failure);
  const objective: Objective = (at, gradient) => fieldEnergy(terms, at, gradient);
  const x = structure.coordinates.slice();
  for (let a = 0; a < x.length; a += 3) {
    for (let b = 0; b < a; b += 3) {
      const near = (axis: number): boolean => Math.abs(x[a + axis]! - x[b + axis]!) < SAME_PLACE;
      if (near(0) && near(1) && near(2))
        throw failure(`atoms ${b / 3 + 1} and ${a / 3 + 1} are in the same place. Check the coordinates`);
    }
  }

  const pause = createPause(signal);
  let steps = 0;
  // A descent that stalls starts afresh, for as long as that helps.
  for (let before = -1; before < steps && steps < maxSteps; ) {
    before = steps;
    for (const _ of descend(objective, x, maxSteps - steps, TOLERANCE / KJ_PER_KCAL, MEMORY)) {
      steps++;
      const waiting = pause();
      if (waiting) await waiting;
    }
  }
  const { energy, gradients } = evaluate(objective, x);
  const { velocities, properties, ...kept } = structure;
  const converged = gradients.every((value) => Math.abs(value) <= TOLERANCE);
  return { structure: { ...kept, coordinates: x, gradients }, energy, gradients, steps, converged };
}
