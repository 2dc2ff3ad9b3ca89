// Sums over all pairs, with no cutoff.
import type { EnergyExpression, HydrogenBonds, PairForm } from "../expression/types.js";
import { type Geometry, OVERLAP } from "./geometry.js";
import { linkEnds, links } from "./graph.js";

/** In kcal Å/mol/e², as LAMMPS has it. */
const COULOMB = 332.06371;

/** What the pairs of one particle at a time are multiplied by. */
export class Exclusions {
  readonly neighbours: readonly (readonly number[])[];
  readonly #scale14: number;
  readonly #weights: Float64Array;
  readonly #reached = new Set<number>();

  constructor(expression: EnergyExpression) {
    const graph = links(expression);
    const particles = expression.charges.length;
    this.neighbours = linkEnds(graph, particles).map((ends) => ends.map((end) => graph.atoms[end ^ 1]!));
    this.#scale14 = expression.scale14;
    this.#weights = new Float64Array(particles).fill(1);
  }

  /** The weight of each partner. The next call reuses the array. */
  weights(particle: number): Float64Array {
    const weights = this.#weights;
    for (const other of this.#reached) weights[other] = 1;
    this.#reached.clear();
    this.#reached.add(particle);
    weights[particle] = 0;
    let front = [particle];
    for (const weight of [0, 0, this.#scale14]) {
      const next: number[] = [];
      for (const other of front.flatMap((from) => this.neighbours[from] ?? [])) {
        if (this.#reached.has(other)) continue;
        this.#reached.add(other);
        weights[other] = weight;
        next.push(other);
      }
      front = next;
    }
    return weights;
  }
}

/** Every form as c12/r¹² + c9/r⁹ − c6/r⁶ + A exp(−b r), so that the inner loop has one shape. */
function coefficients(pair: PairForm): { c12: number; c9: number; c6: number; A: number; b: number } {
  switch (pair.form) {
    case "12-6":
      return { c12: 4 * pair.eps * pair.sigma ** 12, c9: 0, c6: 4 * pair.eps * pair.sigma ** 6, A: 0, b: 0 };
    case "9-6":
      return { c12: 0, c9: 2 * pair.eps * pair.rmin ** 9, c6: 3 * pair.eps * pair.rmin ** 6, A: 0, b: 0 };
    case "buckingham":
      return { c12: 0, c9: 0, c6: pair.C, A: pair.A, b: 1 / pair.rho };
  }
}

export function pairEnergies(
  { charges, particleType, particleTypes, pairs }: EnergyExpression,
  geometry: Geometry,
  exclusions: Exclusions,
): { vdw: number; coulomb: number } {
  const { coordinates: x, forces } = geometry;
  const table = pairs.map(coefficients);
  const count = charges.length;
  const sums = { vdw: 0, coulomb: 0 };
  for (let i = 0; i < count; i++) {
    const weights = exclusions.weights(i);
    const row = particleType[i]! * particleTypes.length;
    const qi = COULOMB * charges[i]!;
    const xi = x[3 * i]!;
    const yi = x[3 * i + 1]!;
    const zi = x[3 * i + 2]!;
    let vdw = 0;
    let coulomb = 0;
    let fx = 0;
    let fy = 0;
    let fz = 0;
    for (let j = i + 1; j < count; j++) {
      const dx = xi - x[3 * j]!;
      const dy = yi - x[3 * j + 1]!;
      const dz = zi - x[3 * j + 2]!;
      const r = Math.sqrt(dx * dx + dy * dy + dz * dz);
      if (r < OVERLAP) geometry.refuseOverlap(i, j);
      const weight = weights[j]!;
      if (weight === 0) continue;
      const { c12, c9, c6, A, b } = table[row + particleType[j]!] as (typeof table)[number];
      const r1 = 1 / r;
      const r3 = r1 * r1 * r1;
      const r6 = r3 * r3;
      const e12 = c12 * r6 * r6;
      const e9 = c9 * r6 * r3;
      const e6 = c6 * r6;
      const wall = A === 0 ? 0 : A * Math.exp(-b * r);
      const electric = qi * charges[j]! * r1;
      vdw += weight * (e12 + e9 - e6 + wall);
      coulomb += weight * electric;
      const f = weight * (12 * e12 + 9 * e9 - 6 * e6 + (A === 0 ? 0 : wall * b * r) + electric) * r1 * r1;
      fx += f * dx;
      fy += f * dy;
      fz += f * dz;
      forces[3 * j]! -= f * dx;
      forces[3 * j + 1]! -= f * dy;
      forces[3 * j + 2]! -= f * dz;
    }
    forces[3 * i]! += fx;
    forces[3 * i + 1]! += fy;
    forces[3 * i + 2]! += fz;
    sums.vdw += vdw;
    sums.coulomb += coulomb;
  }
  return sums;
}

/** The distance part of a hydrogen bond, with the switch of LAMMPS's `hbond/dreiding/lj`, and its slope. */
function radial({ eps, r0, switching }: HydrogenBonds, r: number): [number, number] {
  const s10 = (r0 / r) ** 10;
  const s12 = (r0 / r) ** 12;
  const value = eps * (5 * s12 - 6 * s10);
  const slope = (60 * eps * (s10 - s12)) / r;
  if (r <= switching[0]) return [value, slope];
  const [inner, outer, here] = [switching[0] ** 2, switching[1] ** 2, r * r];
  const width = (outer - inner) ** 3;
  const on = ((outer - here) ** 2 * (outer + 2 * here - 3 * inner)) / width;
  return [value * on, slope * on - (value * 12 * r * (outer - here) * (here - inner)) / width];
}

export function hydrogenBondEnergy(
  terms: HydrogenBonds,
  particleType: Uint32Array,
  geometry: Geometry,
  exclusions: Exclusions,
): number {
  const x = geometry.coordinates;
  const among = (types: readonly number[], particles: readonly number[]): number[] =>
    particles.filter((particle) => types.includes(particleType[particle]!));
  const apart = (i: number, j: number, axis: number): number => (x[3 * i + axis]! - x[3 * j + axis]!) ** 2;
  const all = Array.from(particleType.keys());
  const acceptors = among(terms.acceptors, all);
  const reach = terms.switching[1] ** 2;
  let energy = 0;
  for (const donor of among(terms.donors, all)) {
    const hydrogens = among(terms.hydrogens, exclusions.neighbours[donor] ?? []);
    if (hydrogens.length === 0) continue;
    const weights = exclusions.weights(donor);
    for (const acceptor of acceptors) {
      const weight = weights[acceptor]!;
      if (weight === 0) continue;
      if (apart(donor, acceptor, 0) + apart(donor, acceptor, 1) + apart(donor, acceptor, 2) >= reach)
        continue;
      const distance = geometry.distance(donor, acceptor);
      const [value, slope] = radial(terms, distance.value);
      for (const hydrogen of hydrogens) {
        const theta = geometry.angle(donor, hydrogen, acceptor);
        if (theta.value <= Math.PI / 2) continue;
        const cos = Math.cos(theta.value);
        energy += weight * value * cos ** terms.n;
        geometry.push(distance, weight * slope * cos ** terms.n);
        geometry.push(theta, -weight * value * terms.n * cos ** (terms.n - 1) * Math.sin(theta.value));
      }
    }
  }
  return energy;
}
