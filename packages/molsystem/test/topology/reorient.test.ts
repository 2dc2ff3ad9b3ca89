import fc from "fast-check";
import { expect, test } from "vitest";
import { createStructure, reorient, rmsd } from "../../src/index.js";
import { diamond, mirrored, moved, triple } from "./helpers.js";

const near = (values: ArrayLike<number>) => Array.from(values, (value) => expect.closeTo(value, 9));
const helium = (coordinates: number[]) =>
  createStructure({ symbols: Array(coordinates.length / 3).fill("He"), coordinates });

// Alternate corners of a box of 6 × 4 × 2 Å: chiral, with the box's edges as its axes.
const CORNERS = [3, 2, 1, 3, -2, -1, -3, 2, -1, -3, -2, 1];

test.each([
  ["a chiral molecule", CORNERS],
  ["its mirror image", CORNERS.map((value, k) => (k % 3 === 2 ? -value : value))],
  ["a flat one", [0, 0.4, 0, 0.8, -0.2, 0, -0.8, -0.2, 0]],
  ["a linear one", [1.5, 0, 0, -0.5, 0, 0, -1, 0, 0]],
  ["an atom", [0, 0, 0]],
])("%s returns to its axes from any position", (_, coordinates) => {
  fc.assert(
    fc.property(triple(4), triple(50), (angles, shift) => {
      expect([...reorient(moved(helium(coordinates), angles, shift)).coordinates]).toEqual(near(coordinates));
    }),
  );
});

test("equal spreads still give a rotation", () => {
  const tetrahedron = moved(helium(CORNERS.map(Math.sign)), [1, 2, 3]);
  expect(rmsd(tetrahedron, reorient(tetrahedron))).toBeLessThan(1e-9);
  expect(rmsd(mirrored(tetrahedron), reorient(tetrahedron))).toBeGreaterThan(0.5);
});

test("velocities and gradients turn with the atoms, and a crystal is refused", () => {
  const { coordinates } = moved(helium(CORNERS), [1, 2, 3]);
  const turned = reorient({
    ...helium(CORNERS),
    coordinates,
    velocities: coordinates,
    gradients: coordinates,
  });
  expect([[...turned.velocities!], [...turned.gradients!]]).toEqual([near(CORNERS), near(CORNERS)]);
  expect(() => reorient(diamond)).toThrow("periodic");
});
