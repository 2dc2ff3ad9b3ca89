import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { Lattice } from "../../src/crystal/lattice.js";
import { multiply, transform, UNIT } from "../../src/crystal/matrix.js";
import { Cell } from "../../src/index.js";
import { add, dot } from "../../src/vectors.js";
import { anyCell, between, cubic, fraction, largestDifference } from "./support.js";

const triple = fc.tuple(fraction(-3, 3), fraction(-3, 3), fraction(-3, 3));

describe("Cell", () => {
  it("is the same cell when its vectors are turned", () => {
    fc.assert(
      fc.property(anyCell, between(0, 6), (parameters, turn) => {
        const [c, s] = [Math.cos(turn), Math.sin(turn)];
        const turned = new Cell(parameters).vectors.map(([x, y, z]) => [z, c * x - s * y, s * x + c * y]);
        expect(Cell.fromVectors(turned).equals(parameters, 1e-9)).toBe(true);
      }),
    );
  });

  it("has matrices that do what its transformations do, and undo each other", () => {
    fc.assert(
      fc.property(anyCell, triple, (parameters, position) => {
        const cell = new Cell(parameters);
        const [forth, back] = [cell.toCartesianMatrix.flat(), cell.toFractionalMatrix.flat()];
        expect(largestDifference(transform(forth, position), cell.toCartesian(position))).toBeLessThan(1e-12);
        expect(largestDifference(cell.toFractional(cell.toCartesian(position)), position)).toBeLessThan(
          1e-12,
        );
        expect(largestDifference(multiply(forth, back), UNIT)).toBeLessThan(1e-12);
        const products = cell.vectors.flatMap((vector) =>
          cell.reciprocalVectors.map((other) => dot(vector, other) / (2 * Math.PI)),
        );
        expect(largestDifference(products, UNIT)).toBeLessThan(1e-12);
      }),
    );
  });

  it("gives the rhombohedral cell of an fcc lattice, and the reciprocal of a hexagonal one", () => {
    const cell = Cell.fromVectors([
      [0, 2, 2],
      [2, 0, 2],
      [2, 2, 0],
    ]);
    expect([cell.alpha, cell.beta, cell.gamma]).toEqual([60, 60, 60]);
    expect(
      largestDifference([cell.a, cell.b, cell.c, cell.volume], [8 ** 0.5, 8 ** 0.5, 8 ** 0.5, 16]),
    ).toBeLessThan(1e-12);
    const inPlane = (4 * Math.PI) / (3 * Math.sqrt(3));
    expect(
      largestDifference(new Cell([3, 3, 5, 90, 90, 120]).reciprocalLengths, [
        inPlane,
        inPlane,
        0.4 * Math.PI,
      ]),
    ).toBeLessThan(1e-12);
  });

  it("strains with engineering shears", () => {
    const cell = new Cell(cubic(10));
    expect(cell.strain([0.1, 0, -0.1, 0, 0, 0]).equals([11, 10, 9, 90, 90, 90])).toBe(true);
    const [length, angle] = [10 * Math.hypot(1, 0.01), 90 - (2 * Math.atan(0.01) * 180) / Math.PI];
    expect(cell.strain([0, 0, 0, 0.02, 0, 0]).equals([10, length, length, angle, 90, 90])).toBe(true);
    expect(cell.strain([0, 0, 0, 0, 0, 0.02]).equals([length, length, 10, 90, 90, angle])).toBe(true);
    expect(cell.equals(new Cell(cubic(10.001)))).toBe(false);
  });

  it("refuses what is no cell or no strain", () => {
    expect(() =>
      Cell.fromVectors([
        [1, 0, 0],
        [0, 1, 0],
        [0, 0, -1],
      ]),
    ).toThrow("left-handed");
    expect(() =>
      Cell.fromVectors([
        [1, 0, 0],
        [0, 1, 0],
        [1, 1, 0],
      ]),
    ).toThrow("not a cell");
    expect(() => Cell.fromVectors([[1, 0, 0]])).toThrow("three numbers");
    expect(() => new Cell(cubic(1)).strain([-1, 0, 0, 0, 0, 0])).toThrow("above -1");
  });
});

it("finds the nearest image in a skewed cell, as a search of all images does", () => {
  const range = Array.from({ length: 21 }, (_, k) => k - 10);
  const shifts = range.flatMap((k) => range.flatMap((l) => range.map((m) => [k, l, m])));
  const lattice = new Lattice([3, 11, 7, 50, 60, 25]);
  fc.assert(
    fc.property(triple, (vector) => {
      const least = Math.min(...shifts.map((shift) => lattice.length(add(vector, shift))));
      expect(lattice.length(add(vector, lattice.nearestImage(vector)))).toBeCloseTo(least, 3);
    }),
  );
});
