import { describe, expect, test } from "vitest";
import { ForcefieldError, tabulateAngle } from "../src/index.js";
import { PF6 } from "./energy-models.js";

const DEGREE = Math.PI / 180;

describe("tabulateAngle", () => {
  test("gives the formula and minus its derivative per degree", async () => {
    const { angles, energies, forces } = await tabulateAngle(PF6.equation, PF6.values);
    expect([angles.length, angles[0], angles[1], angles[900]]).toEqual([901, 0, 0.2, 180]);
    angles.forEach((angle, point) => {
      const theta = (angle || 0.001) * DEGREE;
      const wall = 2400 / (3.2 * Math.sin(theta / 2)) ** 12;
      const force = -(140 * Math.sin(4 * theta) - (6 * wall) / Math.tan(theta / 2)) * DEGREE;
      expect(energies[point]! / (35 * (1 - Math.cos(4 * theta)) + wall)).toBeCloseTo(1, 10);
      expect(Math.abs(forces[point]! - force)).toBeLessThan(1e-11 * (1 + Math.abs(force)));
    });
  });

  test.each([
    "sin",
    "cos",
    "tan",
    "asin",
    "acos",
    "atan",
    "sinh",
    "cosh",
    "tanh",
    "exp",
    "log",
    "sqrt",
  ] as const)("differentiates %s", async (name) => {
    const { forces } = await tabulateAngle(`${name}(.1 + Theta/4.)`, {}, { step: 60 });
    const at = (angle: number): number => Math[name](0.1 + (angle * DEGREE) / 4);
    expect(forces[1]).toBeCloseTo((at(59.999) - at(60.001)) / 0.002, 9);
  });

  test.each([
    ["-Theta**2", -(Math.PI ** 2), 2 * Math.PI],
    ["2**3**2 + 2**-1", 512.5, 0],
    ["in*(Theta - 2*pi)**E", -3 * Math.PI ** 2, -6 * Math.PI],
    ["1e-7*Theta/2/Theta**0 + 2**Theta", 5e-8 * Math.PI + 2 ** Math.PI, -5e-8 - Math.LN2 * 2 ** Math.PI],
  ])("reads %s as Python does", async (equation, energy, force) => {
    const table = await tabulateAngle(equation, { in: -3, E: 2, "zero-shift": 1 }, { step: 180 });
    expect(table.energies[1]).toBeCloseTo(energy, 12);
    expect(table.forces[1]).toBeCloseTo(force * DEGREE, 12);
  });

  test("uses a derivative that is given", async () => {
    const { forces } = await tabulateAngle("Theta", { k: 7 }, { derivative: "k", step: 90 });
    expect(forces[1]).toBeCloseTo(-7 * DEGREE, 14);
  });

  test.each([
    ["K*Thta", "uses Thta, which has no value. The names are Theta, pi, K"],
    ["constructor", "uses constructor, which has no value"],
    ["gamma(Theta)", "calls gamma, but the functions are sin, cos"],
    ["K = 2", 'has "="'],
    ["Theta!", 'has "!"'],
    ["2 Theta", "Write every product with *"],
    ["sin()", "lacks an operator or an argument"],
    ["(Theta", "cannot be read"],
    [" ", "is empty"],
    ["1/Theta", 'not finite at 0°. Give a small angle as the value "zero-shift"'],
    ["sqrt(1 - Theta)", "not finite at 57.4°"],
    [`${"(".repeat(60)}1${")".repeat(60)}`, "limit of 50"],
    [`${"-".repeat(900)}1`, "limit of 50"],
    ["1+".repeat(600), "limit of 1000 characters"],
  ])("refuses bad equation %#", async (equation, message) => {
    const table = tabulateAngle(equation, { K: 1 });
    await expect(table).rejects.toThrow(message);
    await expect(table).rejects.toBeInstanceOf(ForcefieldError);
  });

  test.each([0, -1, 7, 1e-9, Number.NaN])("refuses a step of %d", async (step) => {
    await expect(tabulateAngle("Theta", {}, { step })).rejects.toThrow("must divide 180°");
  });
});
