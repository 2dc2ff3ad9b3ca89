import { execFileSync } from "node:child_process";
import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { createStructure } from "@seamm-ts/molsystem";
import { describe, expect, it } from "vitest";
import { hasReference, lacks, reference, scratch } from "../../../scripts/testing.js";
import { custom, heatFlux, initialization, minimization, nve, velocities } from "../dist/index.js";
import { grid, numbers, rms, simulate } from "./jobs.js";

const EDGE = 60;
/** In fs. The error of the derivative falls with its square. */
const STEP = 0.0125;
/** From kcal/mol·Å/fs for each Å³ to W/m². */
const WATTS = 6.947695457e14;

/** The energy moment, Σ e r. In an isolated cluster, the flux times the volume is its time derivative. The slope of a tabulated energy is too rough for that. */
const MOMENT = `pair_modify table 0
compute k all ke/atom
compute p all pe/atom
compute r all property/atom xu yu zu
variable mx atom (c_k+c_p)*c_r[1]
variable my atom (c_k+c_p)*c_r[2]
variable mz atom (c_k+c_p)*c_r[3]
compute moment all reduce sum v_mx v_my v_mz
fix moment all ave/time 1 1 1 c_moment[*] file moment.dat format " %.17g"`;

/** How far the flux is from that derivative, as a fraction of its size. */
async function fluxError(smiles, { spacing = 5, setup = {}, flux = {}, ...options } = {}) {
  const { rows, job } = await simulate(
    await grid(smiles, 2, spacing, EDGE),
    [
      initialization({ cutoff: 29, kspace: "none", tail: false, ...setup }),
      minimization({ convergence: "loose", optimizeCell: false }),
      velocities({ T: 400 }),
      nve({ time: 0.05, timeStep: 0.25, sampling: "none" }),
      custom({ script: MOMENT }),
      heatFlux({ time: 0.2 * STEP, timeStep: STEP, heatFlux: "interval", heatFluxInterval: STEP, ...flux }),
    ],
    { allowScripts: true, ...options },
  );
  const [moment, written] = [rows("3/6/moment.dat"), rows("3/6/heat_flux.trj")];
  const pairs = written
    .slice(2, -1)
    .flatMap((row, k) =>
      [1, 2, 3].map((axis) => [
        (row[axis] * EDGE ** 3) / WATTS,
        (moment[k + 3][axis] - moment[k + 1][axis]) / (2 * STEP),
      ]),
    );
  expect(pairs).toHaveLength(3 * 198);
  return {
    error: rms(pairs.map(([a, b]) => a - b)) / rms(pairs.map(([, b]) => b)),
    warnings: job.warnings.join("\n"),
  };
}

describe.skipIf(lacks("lmp"))("the heat flux", () => {
  it.each([
    ["flexible butane and toluene", ["CCCC", "Cc1ccccc1"], { spacing: 6.5 }],
    ["rigid water", ["O"], { spacing: 3 }],
    ["methanol with fixed bonds", ["CO"], { setup: { fixedBonds: "all" } }],
    ["rigid water and butane, in the embedded engine", ["O", "CCCC"], { engine: "embedded" }],
  ])("is the derivative of the energy moment of %s", async (_, smiles, options) => {
    expect((await fluxError(smiles, options)).error).toBeLessThan(1e-3);
  });

  it("includes k-space", async () => {
    // The cluster's images, 60 Å away, make a small difference.
    expect(
      (await fluxError(["O"], { spacing: 3, setup: { kspace: "ewald", cutoff: 14, accuracy: 1e-6 } })).error,
    ).toBeLessThan(5e-3);
  });

  it("is wrong without the centroid stress, and says so", async () => {
    const { error, warnings } = await fluxError(["CCCC"], { flux: { centroid: false } });
    expect(error).toBeGreaterThan(0.05);
    expect(warnings).toContain("angles, torsions and out-of-plane terms is wrong");
  });

  it.skipIf(!hasReference).each(["pcff2018", "dreiding"])("is that derivative in %s too", async (name) => {
    const file = reference("forcefields", `${name}.frc`);
    expect((await fluxError(["CCCC", "Cc1ccccc1"], { spacing: 6.5, file })).error).toBeLessThan(1e-3);
  });

  it("comes with each species' flux in a mixture, and no drift", async () => {
    const mixture = await grid(["[Ar]", "[Kr]"], 4, 4, 16);
    const moving = {
      ...mixture,
      velocities: mixture.coordinates.map((_, k) => 0.002 * Math.sin(k * k) + 0.001),
    };
    const { job, rows, text } = await simulate(moving, [
      initialization({ cutoff: 7 }),
      heatFlux({ time: 0.1, heatFluxSamples: 5, sampling: "none" }),
    ]);
    const { structure } = job.configuration;
    const argon = structure.velocities.reduce((sum, v, k) => sum + (k % 6 ? 0 : 39.948 * v), 0);
    const [, x1, , , x2] = rows("3/2/species_flux.trj").at(-1);
    expect([x1 / ((argon * 1.66053907e8) / 16 ** 3), x2 / x1]).toEqual([
      expect.closeTo(1, 7),
      expect.closeTo(-1, 7),
    ]);
    expect(text("3/2/species_flux.trj")).toContain('"species":["Ar","Kr"]');
    expect(Object.keys(JSON.parse(text("3/2/state.json")))).toEqual(expect.arrayContaining(["T", "V"]));
  });

  it.skipIf(!hasReference)(
    "of argon equals that of the plain LAMMPS input, from the same start",
    async () => {
      const folder = scratch();
      const input = readFileSync(reference("thermal/argon-plain/in.argon"), "utf8");
      const save =
        "reset_timestep 0\nwrite_dump all custom start id x y z vx vy vz modify sort id format float %.17g";
      writeFileSync(join(folder, "in"), input.replace(/reset_timestep +0/, save));
      execFileSync("lmp", ["-in", "in", "-var", "seed", "10020", "-var", "nsteps", "400"], { cwd: folder });
      const atoms = numbers(readFileSync(join(folder, "start"), "utf8")).slice(-864);
      const edge = 6 * 5.719109;
      const start = createStructure({
        symbols: Array(864).fill("Ar"),
        coordinates: atoms.flatMap((row) => row.slice(1, 4)),
        velocities: Float64Array.from(atoms.flatMap((row) => row.slice(4))),
        cell: [edge, edge, edge, 90, 90, 90],
      });
      const { rows, text } = await simulate(start, [
        initialization({ cutoff: 8.5125, tail: false }),
        heatFlux({ time: 4, timeStep: 10, heatFlux: "interval", heatFluxInterval: 40 }),
      ]);
      const expected = numbers(readFileSync(join(folder, "flux.dat"), "utf8")).flatMap((row) =>
        row.slice(1, 4).map((it) => (it * WATTS) / edge ** 3),
      );
      const ours = rows("3/2/heat_flux.trj").flatMap((row) => row.slice(1));
      expect(text("3/2/heat_flux.trj")).toMatch(
        /^!MolSSI trajectory 2.0 \{"code":"LAMMPS","type":"heat flux","dt":40,"tunits":"fs","nsteps":100\}\nJx Jy Jz\n/,
      );
      // The plain file has six digits.
      expect(rms(expected.map((it, k) => it - ours[k])) / rms(expected)).toBeLessThan(1e-5);
    },
  );
});
