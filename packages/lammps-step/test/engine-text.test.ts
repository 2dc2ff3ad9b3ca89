import fc from "fast-check";
import { expect, it } from "vitest";
import { OutputReader } from "../src/engine/output.js";
import { neededStyles } from "../src/engine/styles.js";

function read(lines: readonly string[]): { rows: object[]; reader: OutputReader } {
  const rows: object[] = [];
  const reader = new OutputReader((row) => rows.push(row));
  for (const line of lines) reader.read(line);
  return { rows, reader };
}

it("reads every row, wherever a warning breaks in", () => {
  const value = fc.double({ noNaN: true, noDefaultInfinity: true }).map((x) => x + 0);
  fc.assert(
    fc.property(fc.array(fc.tuple(value, fc.nat(30)), { minLength: 2 }), (cases) => {
      const lines = cases.flatMap(([x, cut], step) => {
        const row = `   ${step} ${x}`;
        return [
          `${row.slice(0, cut)}WARNING: FENE bond too long: ${step} 1.5e-3 (src/bond_fene.cpp:89)`,
          row.slice(cut),
        ];
      });
      const { rows, reader } = read(["Step Temp", ...lines, "Loop time of 1 on 2 procs", "1 2"]);
      expect(rows).toEqual(cases.map(([Temp], Step) => ({ Step, Temp })));
      expect(reader.warnings).toEqual([`FENE bond too long: 0 1.5e-3 (${cases.length} times)`]);
    }),
  );
});

it("counts dangerous builds, and finds a nan only among the numbers", () => {
  const { reader } = read([
    "nan",
    "Step Temp",
    "0 1",
    "info nan",
    "Dangerous builds = 0",
    "Dangerous builds not checked",
  ]);
  expect([reader.warnings, reader.notFinite]).toEqual([[], undefined]);
  expect(read(["Dangerous builds = 3"]).reader.warnings).toEqual([
    expect.stringContaining("Dangerous builds = 3"),
  ]);
  expect(read(["Per MPI rank memory", "Time Temp", "5 -nan"]).reader.notFinite).toBe("Temp is -nan");
  expect(
    read(["Per MPI rank memory", "---- Step 0 ----", "TotEng   =  -nan KinEng = 1"]).reader.notFinite,
  ).toContain("TotEng");
});

it("finds the styles that input needs", () => {
  const needed = neededStyles([
    "atom_style full # pair_style no",
    "pair_style hybrid/overlay table linear 1000 &",
    "  lj/long/coul/long long long 10 lj/new 3",
    "pair_coeff 1 2 other 1.0",
    "pair_coeff 2 2 none",
    "bond_style none",
    "angle_style $a",
    "angle_coeff 1 5 109",
    "min_style cg",
    "fix 1 all nvt temp $T $T 100",
    "fix 2 $g nve",
    'print """\ncompute 1 all text\n"""',
    "dump d all custom 1 a.dump x",
  ]);
  expect([...needed].join()).toBe(
    "atom full,pair hybrid/overlay,pair table,pair lj/long/coul/long,pair lj/new,pair other,minimize cg,fix nvt,dump custom",
  );
});
