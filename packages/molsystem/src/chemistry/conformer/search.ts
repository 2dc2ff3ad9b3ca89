// Finds a low conformer of one molecule: embed it, then keep each change of a ring or rotor that lowers the energy.
// All limits count steps, never time, so that a seed gives the same result on any machine.

import { norm, subtract, vectorAt } from "../../vectors.js";
import { fieldEnergy, torsionEnergy } from "../field/energy.js";
import { createField, type Field, WIDTH } from "../field/terms.js";
import type { Graph, Sides } from "../graph.js";
import { createEmbedder } from "./embed.js";
import { minimize, type Objective } from "./minimize.js";
import type { Random } from "./random.js";
import { exchanges, flexibleRings, puckers, randomTwist } from "./rings.js";
import { breakMirrors, createScanner, findRotors, type Rotor, turn } from "./rotors.js";
import { hasSides, hasStereo, usualSides } from "./stereo.js";

/** Awaited between steps of the search. It throws to stop it. */
export type Pause = () => Promise<void> | undefined;

interface Conformer {
  readonly x: Float64Array;
  readonly energy: number;
}

const MAX_EMBEDDINGS = 20;
/** In kcal/mol: a smaller gain is not worth another round. */
const GAIN = 0.05;
/** In kcal/mol: a rigid rotamer this far up may still relax to below the present one. */
const WINDOW = 2.5;

class Search {
  private readonly field: Field;
  private readonly usual: readonly Sides[];
  private readonly rotors: readonly Rotor[];
  private readonly rings: ReturnType<typeof flexibleRings>;
  private readonly scan: ReturnType<typeof createScanner>;
  private readonly objective: Objective;
  /** The changes that may still be tried. Large molecules get fewer, as each costs more. */
  private trials: number;

  constructor(
    private readonly graph: Graph,
    private readonly random: Random,
    private readonly pause: Pause,
  ) {
    this.field = createField(graph);
    this.usual = usualSides(graph);
    this.rotors = findRotors(graph, [...graph.doubleBonds, ...this.usual]);
    this.rings = flexibleRings(graph);
    this.scan = createScanner(this.field);
    this.objective = (x, g) => fieldEnergy(this.field, x, g);
    this.trials = Math.min(80, Math.ceil(6e5 / graph.atoms.length ** 2));
  }

  /** The largest error of a bond's length, as a fraction. It is large when a bond passes through a ring. */
  private stretch(x: Float64Array): number {
    const errors = this.graph.bonds.map(({ a, b }, k) =>
      Math.abs(norm(subtract(vectorAt(x, a), vectorAt(x, b))) / this.field.bonds[k * WIDTH.bonds + 3]! - 1),
    );
    return Math.max(...errors);
  }

  /** Turns each rotor to its best angle, rigidly. */
  private async comb(x: Float64Array): Promise<void> {
    for (const rotor of this.rotors) {
      const [best] = this.scan(x, rotor);
      if (best && best.rise < -GAIN) turn(x, rotor, best.angle);
      await this.pause();
    }
  }

  private async start(): Promise<Conformer | undefined> {
    const { graph } = this;
    const embed = createEmbedder(graph, this.field, [...this.usual, ...graph.doubleBonds], this.random);
    const crowded = graph.neighbours.some((around) => around.length > 4);
    const large = this.rings.some((ring) => ring.length > 6);
    const fused = new Set(graph.rings.flat()).size < graph.rings.flat().length && this.rings.length > 0;
    let wanted = Math.min(large ? 5 : fused || crowded ? 3 : 1, Math.ceil(this.trials / 8));
    let best: Conformer | undefined;
    for (let tries = 0; tries < MAX_EMBEDDINGS && wanted > 0; tries++) {
      const x = embed();
      await this.pause();
      minimize(this.objective, x, 30, 1);
      if (!hasStereo(graph, x)) continue;
      await this.comb(x);
      const energy = minimize(this.objective, x, 300, 0.1);
      if (!hasStereo(graph, x) || !(this.stretch(x) < 0.35)) continue;
      if (!best || energy < best.energy) best = { x, energy };
      // A strained result may be a tangle, or the nature of the molecule: a few more tell which.
      wanted -= this.stretch(x) < 0.08 ? 1 : 0.25;
    }
    return best;
  }

  /** Relaxes a changed copy, and returns whichever conformer is lower. */
  private async attempt(from: Conformer, change: (x: Float64Array) => void): Promise<Conformer> {
    if (this.trials <= 0) return from;
    this.trials--;
    await this.pause();
    const x = from.x.slice();
    change(x);
    if (minimize(this.objective, x, 25, 0.1) > from.energy + 8) return from;
    if (minimize(this.objective, x, 40, 0.1) > from.energy + 1) return from;
    const energy = minimize(this.objective, x, 200, 0.1);
    const keepsUsual = this.usual.every((sides) => hasSides(x, sides) || !hasSides(from.x, sides));
    return energy < from.energy - GAIN && keepsUsual && hasStereo(this.graph, x) ? { x, energy } : from;
  }

  private drive(from: Conformer, restraints: Float64Array): Promise<Conformer> {
    const pulled: Objective = (x, g) => this.objective(x, g) + torsionEnergy(restraints, x, g);
    return this.attempt(from, (x) => minimize(pulled, x, 50, 0.5));
  }

  private async improve(start: Conformer): Promise<Conformer> {
    const { graph } = this;
    let best = start;
    for (let before: Conformer | undefined; before !== best && this.trials > 0; ) {
      before = best;
      for (const ring of this.rings) {
        for (const restraints of puckers(graph, ring, best.x)) best = await this.drive(best, restraints);
      }
      for (const exchange of exchanges(graph, best.x)) best = await this.attempt(best, exchange);
      for (const rotor of this.rotors) {
        if (this.trials <= 0) break;
        const from = best;
        for (const { angle, rise } of this.scan(from.x, rotor)) {
          // An equal energy is the same conformer again, as on turning a phenyl group over.
          if (rise > (rotor.top ? 0 : WINDOW) || Math.abs(rise) < 0.01 || best !== from) continue;
          best = await this.attempt(from, (x) => turn(x, rotor, angle));
        }
      }
      for (const ring of this.rings.filter(({ length }) => length > 6)) {
        for (let k = 0; k < ring.length; k++)
          best = await this.drive(best, randomTwist(graph, ring, best.x, this.random));
      }
    }
    return best;
  }

  async run(): Promise<Float64Array | undefined> {
    const start = await this.start();
    if (!start) return undefined;
    const { x } = await this.improve(start);
    // The loose minimisations so far can stop on a saddle. A shake and a tight one leave it.
    const polished = x.map((value) => value + 0.04 * (this.random() - 0.5));
    for (let round = 0; round < (x.length > 600 ? 2 : 6); round++) {
      await this.pause();
      minimize(this.objective, polished, 250, 1e-3);
    }
    breakMirrors(this.graph, this.rotors, polished);
    return hasStereo(this.graph, polished) ? polished : x;
  }
}

/** Coordinates for one connected molecule, or undefined when none was found with its bonds and stereochemistry. */
export async function findConformer(
  graph: Graph,
  random: Random,
  pause: Pause,
): Promise<Float64Array | undefined> {
  return graph.atoms.length === 1 ? new Float64Array(3) : new Search(graph, random, pause).run();
}
