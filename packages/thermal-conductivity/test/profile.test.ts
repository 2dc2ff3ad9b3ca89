import { readFileSync } from "node:fs";
import { describe, expect, it } from "vitest";
import { hasReference, reference } from "../../../scripts/testing.js";
import { analyzeProfiles } from "../src/kernels/profile.js";

/** From kcal/mol/ps/Å/K to W/m/K. */
const SI = 69.47695;
const BOLTZMANN = 0.0019872043;
const CELL = { length: 91.5, area: 523, degreesOfFreedom: 3072 };
const range = (n) => Array.from({ length: n }, (_, k) => k);
const triangle = (drop, layers = 20) =>
  range(layers).map((layer) => 100 + drop * (1 - Math.abs((2 * layer) / layers - 1)));

function exact({ profile = () => triangle(10), heat = 300, gained = 0, blockTime = 100, ...cell } = {}) {
  return {
    ...CELL,
    ...cell,
    blockTime,
    temperatures: range(20).map(profile),
    heat: range(21).map((k) => (heat * k) / 20),
    energy: range(21).map((k) => (gained * k) / 20),
  };
}

/** The heat equation on a ring of layers, with the random flux that the fluctuation-dissipation theorem gives it. */
function simulated(seed, kappa, rate, time) {
  let state = seed * 7919 + 1;
  const uniform = () => {
    state = (state * 48271) % 2147483647;
    return state / 2147483647;
  };
  const [layers, step] = [20, 0.2];
  const capacity = (2.5 * 1024 * BOLTZMANN) / layers;
  const conductance = ((kappa / SI) * CELL.area) / (CELL.length / layers);
  const kick = Math.sqrt(12 * 2 * BOLTZMANN * 86 ** 2 * conductance * step);
  const T = Array(layers).fill(86);
  const steps = time / step / 100;
  const temperatures = range(100).map(() => {
    const sums = Array(layers).fill(0);
    for (let n = 0; n < steps; n++) {
      const flows = T.map(
        (own, k) => conductance * (own - T[(k + 1) % layers]) * step + kick * (uniform() - 0.5),
      );
      for (let k = 0; k < layers; k++) {
        T[k] += (flows.at(k - 1) - flows[k] + rate * step * (Number(k === 10) - Number(k === 0))) / capacity;
        sums[k] += T[k] / steps;
      }
    }
    return sums;
  });
  return {
    ...CELL,
    temperatures,
    blockTime: time / 100,
    heat: range(101).map((k) => (rate * time * k) / 100),
    energy: Array(101).fill(0),
  };
}

describe("a temperature profile", () => {
  it("counts that heat flows both ways", () => {
    const run = exact({
      profile: () => triangle(1.175),
      heat: 15068,
      blockTime: 5,
      length: 2 * 18.82,
      area: 18.82 ** 2,
    });
    expect(analyzeProfiles([run]).kappa / SI).toBeCloseTo(3.41, 2);
  });

  it.each([
    [1, 800],
    [3, 300],
  ])("has an interval that covers the truth, from %i runs of %i ps", (count, time) => {
    const found = range(150).map((seed) =>
      analyzeProfiles(range(count).map((run) => simulated(10 * seed + run + 1, 0.13, 0.8, time))),
    );
    const share = (holds) => found.filter(holds).length / found.length;
    const errors = found.map(({ kappa }) => kappa / 0.13 - 1);
    const rms = Math.sqrt(errors.reduce((sum, it) => sum + it * it, 0) / errors.length);
    expect(share(({ ci95: [low, high] }) => low < 0.13 && 0.13 < high)).toBeGreaterThan(0.92);
    expect(share(({ converged }) => converged)).toBeGreaterThan(0.85);
    expect(rms / (found[0].thermalError / found[0].kappa)).toBeCloseTo(1, 0.4);
  });

  it("says when the drive is lost in the noise, or the run is too short for a steady state", () => {
    expect(analyzeProfiles([simulated(1, 0.13, 0.1, 800)])).toMatchObject({
      converged: false,
      shortfall: { needs: "more runs" },
    });
    expect(analyzeProfiles([simulated(1, 0.13, 0.8, 60)])).toMatchObject({
      converged: false,
      steady: false,
      shortfall: { needs: "longer runs" },
    });
    expect(analyzeProfiles([exact({ profile: () => triangle(-1) })])).toMatchObject({
      converged: false,
      ci95: [0, Infinity],
    });
  });

  it("flags a curved profile, a huge difference and a drifting energy", () => {
    const warnings = (run) => analyzeProfiles([exact({ heat: 3000, ...run })]).warnings.join();
    expect(warnings({ profile: () => triangle(30) })).toBe("");
    expect(warnings({ profile: () => triangle(1).map((T) => 100 + 30 * (T - 100) ** 2) })).toContain(
      "the profile is curved",
    );
    expect(warnings({ profile: () => triangle(70), heat: 9000 })).toContain(
      "not linear: the layers differ by 70 K",
    );
    expect(warnings({ profile: () => triangle(30), gained: 600 })).toContain(
      "drifted by 20% of the heat moved",
    );
  });

  it("passes over empty layers, and refuses too few", () => {
    expect(analyzeProfiles([exact({ profile: () => triangle(10).with(5, Number.NaN) })]).kappa).toBeCloseTo(
      analyzeProfiles([exact()]).kappa,
      12,
    );
    expect(() => analyzeProfiles([exact({ profile: () => triangle(10, 6) })])).toThrow(
      "even number of layers from 8",
    );
  });

  it.skipIf(!hasReference).each(["mp", "langevin", "ehex"])(
    "from plain LAMMPS by %s agrees with 0.130",
    (method) => {
      const rows = (name, width) =>
        readFileSync(reference("thermal/argon-nemd", `${name}.${method}`), "utf8")
          .split("\n")
          .map((line) => line.trim().split(/\s+/).map(Number))
          .filter((row) => row.length === width && row.every(Number.isFinite));
      const [layers, thermo] = [rows("profile", 4), rows("log", 4).slice(-9)];
      const temperatures = range(8).map((block) =>
        layers.slice(20 * block, 20 * block + 20).map((row) => row[3]),
      );
      const { ci95 } = analyzeProfiles([
        {
          ...CELL,
          temperatures,
          blockTime: 100,
          heat: thermo.map((row) => row[3]),
          energy: thermo.map((row) => row[2]),
        },
      ]);
      expect(ci95[0]).toBeLessThan(0.13);
      expect(ci95[1]).toBeGreaterThan(0.13);
    },
  );
});
