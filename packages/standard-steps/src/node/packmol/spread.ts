// The margin of a small cell can squeeze a real liquid past what Packmol can pack. Under true periodic boundaries
// there is room, so the molecules are pushed apart as rigid bodies, by the FIRE minimizer (Bitzek et al., 2006).
import { setImmediate } from "node:timers/promises";
import { forEachContact, type Region } from "./geometry.js";
import { TOLERANCE } from "./parameters.js";

/** Atoms repel up to here, so that the tolerance is passed long before the forces vanish. In Å. */
const REACH = TOLERANCE + 0.08;
const MAX_STEPS = 3000;
/** The most that one step moves a molecule, in Å, so that none passes through another. */
const MAX_MOVE = 0.2;
/** It gives up when this many steps gain less than a tenth. */
const PATIENCE = 200;

interface Body {
  readonly xyz: Float64Array;
  readonly forces: Float64Array;
  readonly centre: number[];
  /** Of gyration. Angles are multiplied by it, to make all six coordinates lengths. */
  readonly radius: number;
}

function bodiesOf(all: Float64Array, forces: Float64Array, molecules: Int32Array): Body[] {
  const bodies: Body[] = [];
  for (let first = 0, end = 0; first < molecules.length; first = end) {
    while (molecules[end] === molecules[first]) end++;
    if (molecules[first]! < 0) continue;
    const [xyz, atoms] = [all.subarray(3 * first, 3 * end), end - first];
    const centre = [0, 1, 2].map(
      (axis) => xyz.reduce((sum, x, k) => (k % 3 === axis ? sum + x : sum), 0) / atoms,
    );
    const radius = Math.sqrt(xyz.reduce((sum, x, k) => sum + (x - centre[k % 3]!) ** 2, 0) / atoms) || 1;
    bodies.push({ xyz, forces: forces.subarray(3 * first, 3 * end), centre, radius });
  }
  return bodies;
}

/** Adds the force and the torque on a body to its six numbers. */
function gather({ xyz, forces, centre, radius }: Body, total: Float64Array): void {
  for (let k = 0; k < xyz.length; k += 3) {
    for (let u = 0; u < 3; u++) {
      const [v, w] = [(u + 1) % 3, (u + 2) % 3];
      total[u]! += forces[k + u]!;
      total[3 + u]! +=
        ((xyz[k + v]! - centre[v]!) * forces[k + w]! - (xyz[k + w]! - centre[w]!) * forces[k + v]!) / radius;
    }
  }
}

/** Shifts a body along each axis and turns it about each, which for small angles may be done in any order. */
function move({ xyz, centre, radius }: Body, velocity: Float64Array, time: number): void {
  const scale = Math.min(time, MAX_MOVE / Math.hypot(...velocity));
  for (let u = 0; u < 3; u++) {
    const [v, w] = [(u + 1) % 3, (u + 2) % 3];
    const [shift, angle] = [scale * velocity[u]!, (scale * velocity[3 + u]!) / radius];
    const [cos, sin] = [Math.cos(angle), Math.sin(angle)];
    for (let k = 0; k < xyz.length; k += 3) {
      const [p, q] = [xyz[k + v]! - centre[v]!, xyz[k + w]! - centre[w]!];
      xyz[k + u]! += shift;
      xyz[k + v] = centre[v]! + cos * p - sin * q;
      xyz[k + w] = centre[w]! + sin * p + cos * q;
    }
    centre[u]! += shift;
  }
}

const dot = (a: Float64Array, b: Float64Array): number => a.reduce((sum, x, k) => sum + x * b[k]!, 0);

/** Moves the molecules, in place, until no contact is within the tolerance. False if that is not reached. */
export async function spread(
  xyz: Float64Array,
  molecules: Int32Array,
  region: Region,
  signal: AbortSignal,
): Promise<boolean> {
  const forces = new Float64Array(xyz.length);
  const bodies = bodiesOf(xyz, forces, molecules);
  const [push, velocity] = [new Float64Array(6 * bodies.length), new Float64Array(6 * bodies.length)];
  let [time, earlier] = [0.1, Infinity];
  for (let step = 0; step < MAX_STEPS; step++) {
    await setImmediate();
    signal.throwIfAborted();
    let [least, energy] = [REACH, 0];
    forces.fill(0);
    forEachContact(xyz, molecules, region, REACH, (i, j, distance, vector) => {
      least = Math.min(least, distance);
      energy += (REACH - distance) ** 2;
      for (let axis = 0; axis < 3; axis++) {
        const force = ((REACH - distance) * vector[axis]!) / (distance || 1);
        forces[3 * i + axis]! += force;
        forces[3 * j + axis]! -= force;
      }
    });
    if (least >= TOLERANCE) return true;
    if (step % PATIENCE === 0) {
      if (energy > 0.9 * earlier) return false;
      earlier = energy;
    }

    push.fill(0);
    for (const [k, body] of bodies.entries()) gather(body, push.subarray(6 * k, 6 * k + 6));
    const isUphill = dot(push, velocity) < 0;
    if (isUphill) velocity.fill(0);
    time = isUphill ? time / 2 : Math.min(1.1 * time, 0.4);
    const steering = 0.1 * Math.sqrt(dot(velocity, velocity) / (dot(push, push) || 1));
    for (let k = 0; k < push.length; k++) velocity[k] = 0.9 * velocity[k]! + (steering + time) * push[k]!;
    for (const [k, body] of bodies.entries()) move(body, velocity.subarray(6 * k, 6 * k + 6), time);
  }
  return false;
}
