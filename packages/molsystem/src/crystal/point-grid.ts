import type { Vector } from "../vectors.js";
import type { Lattice } from "./lattice.js";
import { modulo } from "./matrix.js";

/** In Å. About one atom falls in each box. */
const BOX = 1.5;
const MAX_BOXES = 100_000;

/** Finds which of many fractional positions coincide with another, in constant time. */
export class PointGrid<Item> {
  readonly #lattice: Lattice;
  readonly #tolerance: number;
  readonly #counts: Vector;
  readonly #boxes = new Map<number, { position: Vector; item: Item }[]>();

  /** The tolerance is in Å, and is small beside the cell. */
  constructor(lattice: Lattice, tolerance: number) {
    this.#lattice = lattice;
    this.#tolerance = tolerance;
    this.#counts = lattice.widths.map((width) => Math.min(MAX_BOXES, Math.ceil(width / BOX)));
  }

  add(position: Vector, item: Item): void {
    const key = this.#keys(position, 0)[0]!;
    const box = this.#boxes.get(key);
    if (box) box.push({ position, item });
    else this.#boxes.set(key, [{ position, item }]);
  }

  /** The items within the tolerance of a position, the nearest first. */
  near(position: Vector): Item[] {
    const found: [distance: number, item: Item][] = [];
    for (const key of this.#keys(position, this.#tolerance)) {
      for (const entry of this.#boxes.get(key) ?? []) {
        const distance = this.#lattice.length(this.#lattice.gap(position, entry.position));
        if (distance <= this.#tolerance) found.push([distance, entry.item]);
      }
    }
    return found.sort(([first], [second]) => first - second).map(([, item]) => item);
  }

  #keys(position: Vector, reach: number): number[] {
    let keys = [0];
    this.#counts.forEach((count, axis) => {
      const margin = reach / this.#lattice.widths[axis]!;
      const first = Math.floor((position[axis]! - margin) * count);
      const span = Math.min(count - 1, Math.floor((position[axis]! + margin) * count) - first);
      const longer: number[] = [];
      for (const key of keys)
        for (let k = 0; k <= span; k++) longer.push(key * count + modulo(first + k, count));
      keys = longer;
    });
    return keys;
  }
}
