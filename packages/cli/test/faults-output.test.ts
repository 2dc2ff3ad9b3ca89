// Programs that die, or exit with 0 and leave half their output. FAULT_POINTS=20 cuts each file at that many more places.
import { existsSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { heatFlux, initialization, lammps, velocities } from "@seamm-ts/lammps-step";
import { Flowchart } from "@seamm-ts/seamm-core";
import { saveFlowchart } from "@seamm-ts/seamm-core/node";
import { fromSmiles, loop, readStructure, supercell } from "@seamm-ts/standard-steps";
import { forcefield, packmol } from "@seamm-ts/standard-steps/node";
import { thermalConductivity } from "@seamm-ts/thermal-conductivity";
import { frequencies, xtb } from "@seamm-ts/xtb-step";
import { describe, expect, it } from "vitest";
import { lacks, scratch } from "../../../scripts/testing.js";
import { ROOT, seamm } from "./support.js";

/** Runs the real program once for each input, and then does the harm that is listed for the loop's item. */
const WRAPPER = `#!/bin/sh
case $PWD in */job/*) ;; *) exec "$REAL" "$@";; esac
kept=$HOME/kept-$({ echo "$@"; cat *; } | cksum | tr -d ' ')
if [ -d "$kept" ]; then cp "$kept"/* .; else "$REAL" "$@" || exit; cp -r . "$kept"; fi
[ -f "$HOME/harms" ] || exit 0
item=\${PWD#*/iter_}; item=\${item%%/*}
case $PWD in */job/$LOOP/*) set -- $(sed -n "\${item}p" "$HOME/harms");; *) exit 0;; esac
[ "$1" = signal ] && kill -$2 $$
[ -f "$1" ] || exit 0
case $2 in
  *%) truncate -s $(($(wc -c < $1) * \${2%?} / 100)) $1;;
  lines) truncate -s $(head -n $(($(wc -l < $1) / 2)) $1 | wc -c) $1;;
  *) truncate -s $2 $1;;
esac
`;

const MORE = Number(process.env.FAULT_POINTS ?? 0);
const cuts = (files: readonly string[], places: readonly string[]): string[] =>
  files.flatMap((file) =>
    [...places, ...Array.from({ length: MORE }, (_, k) => `${Math.floor((100 * k) / MORE)}%`)].map(
      (place) => `${file} ${place}`,
    ),
  );
const stored = (...names: string[]) => Object.fromEntries(names.map((name) => [name, { json: true }]));

/**
 * Runs the steps once for each harm, and last with none. An item must fail or have the right results, and must have them
 * after a resume. It gives the reason for which each item failed.
 */
async function harm(
  [name, command]: readonly [string, string],
  before,
  steps,
  harms: readonly string[],
  results?: string,
) {
  const cwd = scratch();
  writeFileSync(join(cwd, "wrapper"), WRAPPER, { mode: 0o755 });
  writeFileSync(join(cwd, `${name}.ini`), `[local]\ncode = ${cwd}/wrapper\n`);
  writeFileSync(join(cwd, "harms"), `${harms.join("\n")}\nnone\n`);
  const chart = new Flowchart().add(...before, loop({ type: "range", end: harms.length + 1 }, steps));
  await saveFlowchart(chart, join(cwd, "a.flow"));
  const env = { REAL: command, LOOP: `${before.length + 2}` };
  const run = (...more: string[]) =>
    seamm(["run", "--root=.", "--jobs=1", "--job-dir=job", ...more, "a.flow"], { cwd, env });
  const items = (): string[] =>
    readdirSync(join(cwd, "job", env.LOOP))
      .filter((item) => item !== "step.out")
      .map((item) => join(cwd, "job", env.LOOP, item));
  const read = (item: string, file: string): string | undefined =>
    existsSync(join(item, file)) ? readFileSync(join(item, file), "utf8") : undefined;

  const first = run();
  expect(first.status, first.stderr).toBe(3);
  const reasons = items().map((item) => read(item, "stderr.out"));
  expect(reasons.at(-1)).toBeUndefined();
  const right = results && read(items().at(-1)!, results);
  if (results) expect(right).toMatch(/\d\.\d/);
  for (const [k, item] of items().entries()) {
    if (reasons[k]) expect(reasons[k], harms[k]).toContain(item);
    else if (results && !/xtbout/.test(harms[k]!)) expect(read(item, results), harms[k]).toBe(right);
  }

  const found = {
    reasons: Object.fromEntries(harms.map((it, k) => [it, reasons[k]])),
    warnings: first.stderr,
  };
  // LAMMPS's calls are all discarded in one place, so one of its tests resumes.
  if (name === "lammps" && !results) return found;
  rmSync(join(cwd, "harms"));
  const second = run("--resume");
  expect(second.status, second.stdout).toBe(0);
  for (const item of results ? items() : []) expect(read(item, results!)).toBe(right);
  return found;
}

describe.skipIf(lacks("xtb"))("xtb", () => {
  const program = ["xtb", "xtb"] as const;
  const results = stored(
    "total_energy",
    "partial_charges",
    "gradients",
    "ir_intensities",
    "reduced_masses",
    "entropy",
  );

  it("gives no number from an output that is cut", async () => {
    const files = ["xtb.out", "xtbopt.xyz", "gradient", "vibspectrum", "g98.out", "xtbout.json"];
    const { reasons, warnings } = await harm(
      program,
      [fromSmiles({ smiles: "O" })],
      [xtb([frequencies({ structure: "discard", results: { ...results, ...stored("dipole_moment") } })])],
      [...cuts(files, ["-9"]), "xtb.out lines", "g98.out lines", "signal SEGV", "signal KILL"],
      "0/1/Results.json",
    );
    expect(reasons["xtbopt.xyz -9"]).toMatch(/xtbopt.xyz is cut short.*--resume/);
    expect(reasons["xtb.out lines"]).toMatch(/output is cut short/);
    expect(reasons["signal SEGV"]).toMatch(/SIGSEGV.*stack/);
    expect(reasons["signal KILL"]).toMatch(/SIGKILL.*memory/);
    expect(warnings).toMatch(/xtbout.json is missing or malformed/);
  });

  it("nor from GFN-FF's files", async () => {
    const { reasons } = await harm(
      program,
      [fromSmiles({ smiles: "[NH4+].O" })],
      [xtb([frequencies({ method: "GFN-FF", structure: "discard", results })])],
      cuts(["gfnff_charges", "gfnff_adjacency", "gfnff_topo"], ["lines"]),
      "0/1/Results.json",
    );
    for (const [name, reason] of Object.entries(reasons)) expect(reason, name).toMatch(/cut short|expected/);
  });
});

describe.skipIf(lacks("lmp"))("LAMMPS", () => {
  const program = ["lammps", "lmp"] as const;
  const setUp = () => initialization({ cutoff: 5, tail: false });
  const argon = [
    forcefield({ file: "starter.frc" }),
    readStructure({ file: join(ROOT, "examples/argon.extxyz") }),
    supercell({ na: 2, nb: 2, nc: 8 }),
  ];
  const sampling = { time: 2, timeStep: 10, sampling: 100, structure: "discard" } as const;

  it("fails on any file that is cut, even between two rows", async () => {
    const files = [
      "final.txt",
      "heat_flux.dump",
      "heat_flux.trj",
      "heat_flux_state.trj",
      "trajectory.dump_trj",
    ];
    const dynamics = heatFlux({
      ...sampling,
      trajectory: "interval",
      trajectoryInterval: 500,
      results: stored("T", "P"),
    });
    const { reasons } = await harm(
      program,
      [...argon, lammps([setUp(), velocities({ T: 80 })])],
      [lammps([setUp(), dynamics])],
      [...cuts(files, ["-4"]), "heat_flux.trj lines", "lammps.out lines", "signal SEGV"],
      "0/2/Results.json",
    );
    for (const [name, reason] of Object.entries(reasons))
      expect(reason, name).toMatch(name.startsWith("signal") ? "SIGSEGV" : /is cut short.*--resume/);
  });

  it("fails on a temperature profile that is cut", async () => {
    const drive = thermalConductivity({ approach: "rnemd", T: 80, runs: 1, swapInterval: "0.2 ps" }, [
      lammps([setUp(), heatFlux(sampling)]),
    ]);
    const { reasons } = await harm(
      program,
      [...argon, lammps([setUp(), velocities({ T: 80 })])],
      [drive],
      ["temperature_profile.dat -4", "heat_moved.dat lines"],
    );
    for (const [name, reason] of Object.entries(reasons))
      expect(reason).toContain(`${name.split(" ")[0]} is cut short`);
  });
});

it.skipIf(lacks("packmol"))("Packmol's coordinates are not taken from a file that is cut", async () => {
  const { reasons } = await harm(
    ["packmol", "packmol"],
    [],
    [
      packmol({
        molecules: [{ definition: "O" }],
        periodic: true,
        shape: "cubic",
        atomCount: 30,
        density: "0.2 g/mL",
      }),
    ],
    [...cuts(["packed.xyz"], ["lines", "-4"]), "packmol.out lines", "signal KILL"],
  );
  for (const [name, reason] of Object.entries(reasons))
    expect(reason, name).toMatch(/incomplete|ended early/);
});
