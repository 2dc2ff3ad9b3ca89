// The readers of flux files, and of the log that may lie beside one.
import assert from "node:assert";
import type { FuzzTarget } from "../../../scripts/fuzz.js";
import { type FluxData, runsOf } from "../src/kernels/files/flux-file.js";
import { parseTable } from "../src/kernels/files/table.js";
import { parseFluxFile } from "../src/kernels/index.js";

const rows = Array.from(
  { length: 12 },
  (_, k) => `${4 * k} ${[1, 2, 3].map((axis) => Math.sin(k * k + axis).toExponential(4)).join(" ")}\n`,
).join("");
const AVE_TIME = `# Time-averaged data for fix J\n# TimeStep c_J[1] c_J[2] c_J[3]\n${rows}`;
const LOG = `LAMMPS (2 Aug 2023)
units real
Created orthogonal box = (0 0 0) to (10 10 10)
timestep 2.0
compute J all heat/flux ke pe stress
fix J all ave/time 4 1 4 c_J[*] file flux.dat
run 44
Step Temp Volume
${Array.from({ length: 12 }, (_, k) => `${4 * k} ${85 + (k % 2)} 1000`).join("\n")}
Loop time of 1.5 on 1 procs for 44 steps with 864 atoms
`;

function check({ runs }: FluxData): void {
  for (const { flux, spacing, temperature, volume } of runs) {
    for (const value of [spacing, temperature, volume])
      assert.ok(value > 0 && value < Infinity, `read ${value}`);
    for (let axis = 0; axis < flux.shape[0]!; axis++)
      for (let row = 0; row < flux.shape[1]!; row++)
        assert.ok(Number.isFinite(flux.get(axis, row)), "the flux is not finite");
  }
}

const state = { temperature: 80, volume: 1000 };
const message = /flux\.dat|log\.lammps/;

export const targets: Record<string, FuzzTarget> = {
  trajectory: {
    samples: [`!MolSSI trajectory 2.0 {"dt": 40.0, "tunits": "fs"}\nJx Jy Jz\n${rows}`],
    message,
    read: (text) => check(parseFluxFile(text, "flux.dat", state)),
  },
  table: {
    samples: [AVE_TIME, `time (fs);Jx;Jy;Jz\n${rows.replaceAll(" ", ";").replaceAll(".", ",")}`],
    message,
    read: (text) => check(parseFluxFile(text, "flux.dat", { ...state, timestep: 0.002, units: "metal" })),
  },
  log: {
    samples: [LOG],
    message,
    read: (text) =>
      check(
        runsOf(
          parseTable(AVE_TIME, "flux.dat"),
          { units: "real" },
          { log: { text, filename: "log.lammps" } },
        ),
      ),
  },
};
