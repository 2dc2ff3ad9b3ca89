import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { rotationalSymmetryNumber, straighten } from "../src/geometry.js";
import { molecule } from "./support.js";

const ring = (symbol, n, radius, z = 0, phase = 0) =>
  Array.from(
    { length: n },
    (_, k) =>
      `${symbol} ${radius * Math.cos((2 * Math.PI * (k + phase)) / n)} ${radius * Math.sin((2 * Math.PI * (k + phase)) / n)} ${z}`,
  ).join(";");
const METHANE = "C 0 0 0; H .63 .63 .63; H -.63 -.63 .63; H -.63 .63 -.63; H .63 -.63 -.63";

function moved(structure, angles, shift) {
  const coordinates = Float64Array.from(structure.coordinates);
  for (const [axis, angle] of angles.entries()) {
    for (let at = 0; at < coordinates.length; at += 3) {
      const [i, j] = [at + ((axis + 1) % 3), at + ((axis + 2) % 3)];
      const [a, b] = [coordinates[i], coordinates[j]];
      [coordinates[i], coordinates[j]] = [
        a * Math.cos(angle) - b * Math.sin(angle) + shift,
        a * Math.sin(angle) + b * Math.cos(angle),
      ];
    }
  }
  return { ...structure, coordinates };
}

describe("the rotational symmetry number", () => {
  // The order of the rotational subgroup of each point group.
  it.each([
    ["Td", molecule(METHANE), 12],
    ["C3v by an isotope", molecule(METHANE, { attributes: { isotope: [null, 2, null, null, null] } }), 3],
    ["C2v by isotopes", molecule(METHANE, { attributes: { isotope: [null, 2, 2, null, null] } }), 2],
    [
      "Td with a common isotope",
      molecule(METHANE, { attributes: { isotope: [12, 1, null, null, null] } }),
      12,
    ],
    ["Oh", molecule(`S 0 0 0; F 0 0 1.6; F 0 0 -1.6; ${ring("F", 4, 1.6)}`), 24],
    ["D6h", molecule(`${ring("C", 6, 1.4)}; ${ring("H", 6, 2.5)}`), 12],
    ["D3d", molecule(`C 0 0 .77; C 0 0 -.77; ${ring("H", 3, 1, 1.16)}; ${ring("H", 3, 1, -1.16, 0.5)}`), 6],
    ["Cs", molecule("O 0 0 0; H 0.96 0 0; Cl -0.4 1.6 0"), 1],
    ["D∞h", molecule("H 0 0 -1.66; C 0 0 -.6; C 0 0 .6; H 0 0 1.66"), 2],
    ["C∞v", molecule("N 0 0 -1.15; N 0 0 0; O 0 0 1.15"), 1],
  ])("is right for %s, however the molecule lies", (name, structure, sigma) => {
    const angle = fc.double({ min: 0, max: 7, noNaN: true });
    fc.assert(
      fc.property(fc.tuple(angle, angle, angle), angle, (angles, shift) => {
        const turned = moved(structure, angles, shift);
        const isLinear = straighten(turned).deviation < 1e-9;
        expect([isLinear, rotationalSymmetryNumber(turned, isLinear)]).toEqual([name.includes("∞"), sigma]);
      }),
      { numRuns: 20 },
    );
  });
});
