// Places the parts of a salt or mixture in contact with each other.

import { bondRadius, isMetal } from "../../periodic.js";
import { add, dot, norm, scale, subtract, type Triple, vectorAt } from "../../vectors.js";
import type { Atom } from "../graph.js";
import { recentre, rotate } from "./geometry.js";
import { type Random, randomDirection } from "./random.js";

export interface Part {
  readonly atoms: readonly Atom[];
  readonly x: Float64Array;
}

interface Ball {
  readonly centre: Triple;
  readonly radius: number;
  readonly charge: number;
}

/** About the van der Waals radius, and less for a metal cation, which sits closer. */
function contactRadius({ z, charge }: Atom): number {
  if (isMetal(z) && charge > 0) return Math.max(1, bondRadius(z) - 0.3);
  return Math.max(z === 1 ? 1.2 : 1.5, bondRadius(z) + 0.85);
}

function ballsOf({ atoms, x }: Part): Ball[] {
  return atoms.map((atom, k) => ({
    centre: vectorAt(x, k),
    radius: contactRadius(atom),
    charge: atom.charge,
  }));
}

/** How far from the origin `moving` stops, when it comes in along `way` until it touches `placed`. */
function standOff(placed: readonly Ball[], moving: readonly Ball[], way: Triple): number {
  let distance = 0;
  for (const a of placed) {
    for (const b of moving) {
      const gap = subtract(a.centre, b.centre);
      const along = dot(gap, way);
      const overlap = (a.radius + b.radius) ** 2 - dot(gap, gap) + along * along;
      if (overlap > 0) distance = Math.max(distance, along + Math.sqrt(overlap));
    }
  }
  return distance;
}

function coulomb(placed: readonly Ball[], moving: readonly Ball[], shift: Triple): number {
  let energy = 0;
  for (const b of moving.filter(({ charge }) => charge !== 0)) {
    for (const a of placed) energy += (a.charge * b.charge) / norm(subtract(add(b.centre, shift), a.centre));
  }
  return energy;
}

/** The largest first, except that a counter-ion follows each ion, so that like charges are not made to touch. */
function inTurn(parts: readonly Part[]): Part[] {
  const chargeOf = ({ atoms }: Part): number => atoms.reduce((sum, { charge }) => sum + charge, 0);
  const waiting = parts.toSorted((a, b) => b.atoms.length - a.atoms.length);
  let total = 0;
  return parts.map(() => {
    const counterIon = waiting.findIndex((part) => chargeOf(part) * total < 0);
    const next = waiting.splice(Math.max(0, counterIon), 1)[0]!;
    total += chargeOf(next);
    return next;
  });
}

/** Moves the parts in place. Of several approaches, each takes the one best for its charges. */
export function arrange(parts: readonly Part[], random: Random): void {
  const placed: Ball[] = [];
  for (const part of inTurn(parts)) {
    recentre(part.x);
    let lowest = Infinity;
    const turned = part.x.slice();
    for (let tries = placed.length > 0 ? 40 : 0; tries > 0; tries--) {
      rotate(turned, part.atoms.keys(), [0, 0, 0], randomDirection(random), 2 * Math.PI * random());
      const [moving, way] = [ballsOf({ ...part, x: turned }), randomDirection(random)];
      const shift = scale(way, standOff(placed, moving, way));
      const cost = coulomb(placed, moving, shift) + 0.005 * norm(shift);
      if (!(cost < lowest)) continue;
      lowest = cost;
      part.x.set(turned.map((value, k) => value + shift[k % 3]!));
    }
    placed.push(...ballsOf(part));
  }
}
