// Whole flowcharts with Packmol and LAMMPS.
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { digestFlowchart } from "@seamm-ts/seamm-core";
import { loadFlowchart, run } from "@seamm-ts/seamm-core/node";
import { describe, expect, it } from "vitest";
import { hasReference, lacks, reference, scratch } from "../../../scripts/testing.js";
import { node, ROOT, seamm } from "./support.js";

const lacksPrograms = lacks("lmp") || lacks("packmol");
const options = () => ({
  directory: join(scratch(), "job"),
  cores: 1,
  environment: { ...process.env, SEAMM_FORCEFIELD_PATH: reference("forcefields") },
});

describe.skipIf(lacksPrograms)("the density example", () => {
  it("compresses water, says that so short a run has not converged, and is the flowchart in its file", async () => {
    const args = ["O", "--atoms", "300", "--time", "1", "--longest", "3"];
    const { status, stdout, stderr, cwd } = node([
      join(ROOT, "node_modules/tsx/dist/cli.mjs"),
      join(ROOT, "examples/density.ts"),
      ...args,
    ]);
    expect([status, stderr]).toEqual([0, expect.stringContaining("not reached in the maximum time of 3 ps")]);
    expect(Number(/density: (\S+)/.exec(stdout)[1])).toBeGreaterThan(0.75);
    expect(digestFlowchart(await loadFlowchart(join(cwd, "Job_000001/density.flow")))).toBe(
      digestFlowchart(await loadFlowchart(join(ROOT, "examples/density.flow"))),
    );
  });
});

describe("the conductivity example", () => {
  const FLOW = join(ROOT, "examples/argon-conductivity.flow");
  const SHORT = ["--runs", "2", "--time", "10", "--length", "4"];

  it("runs with no program but Node, and seamm kappa finds the same value in its folder", () => {
    const { status, stdout, cwd } = seamm(["run", FLOW, ...SHORT], { env: { PATH: "" } });
    expect(status).toBe(0);
    expect(stdout).toMatch(/lammps\.js.*κ = 0\.\d+ W\/m\/K.*NOT CONVERGED/s);
    const { kappa } = JSON.parse(readFileSync(join(cwd, "Job_000001/6/conductivity.json"), "utf8"));
    expect(JSON.parse(seamm(["kappa", "Job_000001", "--json"], { cwd }).stdout).kappa / kappa).toBeCloseTo(
      1,
      1,
    );
  });

  it("is the flowchart in its file", async () => {
    const { status, cwd } = node([
      join(ROOT, "node_modules/tsx/dist/cli.mjs"),
      FLOW.replace(/flow$/, "ts"),
      ...SHORT,
      "--approach",
      "rnemd",
    ]);
    expect(status).toBe(0);
    expect(digestFlowchart(await loadFlowchart(join(cwd, "Job_000001/argon-conductivity.flow")))).toBe(
      digestFlowchart(await loadFlowchart(FLOW)),
    );
  });
});

describe.skipIf(!hasReference || lacksPrograms)("Python SEAMM's flowcharts", () => {
  it("e-lammps-npt gives its values, within its tolerances", async () => {
    const folder = reference("flowcharts/written/e-lammps-npt");
    const { flow, properties, units, tolerance } = JSON.parse(
      readFileSync(join(folder, "expected.json"), "utf8"),
    );
    const { configuration } = await run(await loadFlowchart(join(folder, flow)), options());
    for (const [name, expected] of Object.entries(properties)) {
      const found = configuration.properties.get(name);
      expect(found.units, name).toBe(units[name]);
      if (!name.includes("stderr"))
        expect(Math.abs(found.value - expected), name).toBeLessThan(tolerance[name.split("#")[0]]);
    }
  });

  it("ar_npt_dynamics reaches its temperature and pressure", async () => {
    const { configuration } = await run(
      await loadFlowchart(reference("flowcharts/published/ar_npt_dynamics.flow")),
      options(),
    );
    const value = (name) => configuration.properties.get(`${name}#LAMMPS#oplsaa+`).value;
    expect(Math.abs(value("temperature") - 110)).toBeLessThan(2);
    expect(Math.abs(value("pressure") - 30)).toBeLessThan(10);
  });
});
