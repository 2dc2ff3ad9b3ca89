import type { Triple } from "../../vectors.js";

/** Uniform in [0, 1). */
export type Random = () => number;

/** A counter passed through MurmurHash3's finaliser. Every safe integer is a seed. */
export function seededRandom(seed: number): Random {
  const mix = (value: number): number => {
    const a = Math.imul(value ^ (value >>> 16), 0x85ebca6b);
    const b = Math.imul(a ^ (a >>> 13), 0xc2b2ae35);
    return (b ^ (b >>> 16)) >>> 0;
  };
  let state = mix(seed ^ mix(Math.floor(seed / 2 ** 32)));
  return () => {
    state = (state + 0x9e3779b9) | 0;
    return mix(state) / 2 ** 32;
  };
}

export function randomDirection(random: Random): Triple {
  const [z, longitude] = [2 * random() - 1, 2 * Math.PI * random()];
  const radius = Math.sqrt(1 - z * z);
  return [radius * Math.cos(longitude), radius * Math.sin(longitude), z];
}
