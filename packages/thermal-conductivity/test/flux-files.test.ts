import { mkdirSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { gzipSync } from "node:zlib";
import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { scratch } from "../../../scripts/testing.js";
import { parseTable, TableReader } from "../src/kernels/files/table.js";
import { type FluxRun, type FluxSettings, parseFluxFile, parseTrajectory } from "../src/kernels/index.js";
import { readFluxes } from "../src/node/index.js";

const value = (row: number, axis: number): number =>
  Number((1e9 * Math.sin(row * row + axis + 1)).toExponential(5));
const cells = (row: number): string[] =>
  [0, 1, 2].map((axis) => value(row, axis).toExponential(5).replace("e+", "e+0"));
const rows = (from: number, to: number): string =>
  Array.from({ length: to - from }, (_, k) => `${4 * (from + k)} ${cells(from + k).join(" ")}\n`).join("");
const header = (time = '"dt":40.0,"tunits":"fs"', names = "Jx Jy Jz"): string =>
  `!MolSSI trajectory 2.0 {${time}}\n${names}\n`;
const zOf = ({ flux }: FluxRun): number[] => Array.from({ length: flux.shape[1]! }, (_, t) => flux.get(2, t));
const z = (count: number): number[] => Array.from({ length: count }, (_, row) => value(row, 2));
const AVE_TIME = "# Time-averaged data for fix J\n# TimeStep c_J[1] c_J[2] c_J[3]\n";
const GIVEN: FluxSettings = { temperature: 80, volume: 1000, spacing: 0.04, units: "W/m^2" };
const read = (text: string, settings = GIVEN) => parseFluxFile(text, "f", settings);

function folderOf(files: Record<string, string | Uint8Array>): string {
  const folder = scratch();
  for (const [name, content] of Object.entries(files)) {
    mkdirSync(dirname(join(folder, name)), { recursive: true });
    writeFileSync(join(folder, name), content);
  }
  return folder;
}

describe("tables", () => {
  it("read numbers as JavaScript does, in pieces of any size", () => {
    const number = fc
      .tuple(fc.double({ noNaN: true, min: -1e300, max: 1e300 }), fc.integer({ min: 1, max: 18 }))
      .map(([x, digits]) => x.toPrecision(digits));
    const lines = fc.array(fc.tuple(number, number), { minLength: 1 });
    fc.assert(
      fc.property(
        lines,
        fc.constantFrom(" ", ",", ";", "\t", ", "),
        fc.constantFrom("\n", "\r\n", "\r"),
        fc.integer({ min: 1, max: 40 }),
        (words, gap, end, size) => {
          const text = words.map((row) => row.join(gap) + end).join("");
          const reader = new TableReader("f");
          for (let at = 0; at < text.length; at += size) reader.push(text.slice(at, at + size));
          expect(reader.finish().columns.map((it) => [...it])).toEqual(
            [0, 1].map((k) => words.map((row) => Number(row[k]))),
          );
        },
      ),
    );
  });

  it("read Fortran's exponents, quotes and decimal commas", () => {
    const { columns } = parseTable('1.5D+02 -2d-30 # a note\n"1,5";"2,25"\n', "f");
    expect(columns.map((it) => [...it])).toEqual([
      [150, 1.5],
      [-2e-30, 2.25],
    ]);
  });
});

describe("trajectories", () => {
  it("have their spacing in ps", () => {
    expect(parseTrajectory(header() + rows(0, 9), "f")).toMatchObject({
      spacing: 0.04,
      names: ["Jx", "Jy", "Jz"],
      warnings: [],
    });
    expect(parseTrajectory(header('"dt":2,"tunits":"ps"') + rows(0, 9), "f").spacing).toBe(2);
    expect(() => parseTrajectory(header('"dt":2') + rows(0, 9), "f")).toThrow('f, line 1: "dt" must be');
  });

  it("lose a last line that is cut anywhere, and keep one that only lacks its end", () => {
    const last = rows(20, 21).trim();
    for (let length = 1; length <= last.length; length++) {
      const { runs, warnings } = read(header() + rows(0, 20) + last.slice(0, length));
      expect([zOf(runs[0]!), warnings.length]).toEqual(length < last.length ? [z(20), 1] : [z(21), 0]);
    }
  });

  it("take the later rows after a restart, and pass over text", () => {
    const { runs, warnings } = read(
      `${header()}${rows(0, 50)}200 1 2 3\n204 1.5e${header()}${rows(49, 70)}WARNING: hot\n${rows(70, 90)}`,
    );
    expect(runs.map(zOf)).toEqual([z(90)]);
    expect(warnings.join("\n")).toMatch(/2 lines of text.*line 54 is not a row.*2 steps came twice/s);
  });

  it("are split where the steps jump, and refused where they are uneven", () => {
    expect(
      read(header() + rows(0, 60) + rows(100, 170) + rows(0, 80)).runs.map((run) => zOf(run).length),
    ).toEqual([60, 70, 80]);
    const sparse = rows(100, 200).replace(/(.*\n).*\n/g, "$1");
    expect(() => read(header() + rows(0, 100) + sparse)).toThrow("rise by 4, but go from 400 to 408");
  });

  it.each([
    ["240 nan nan nan\n", "f, line 63 has a value that is not finite"],
    [`240 1 2\n${rows(61, 130)}`, "f, line 63 has 3 numbers, but the first row has 4"],
  ])("refuse a damaged row", (more, message) => {
    expect(() => read(header() + rows(0, 60) + more)).toThrow(message);
  });
});

describe("plain files", () => {
  it("are converted from LAMMPS's units", () => {
    const factor = (units: FluxSettings["units"]): number =>
      read(AVE_TIME + rows(0, 30), { ...GIVEN, units }).runs[0]!.flux.get(0, 0) / value(0, 0);
    expect(factor("real") / 6.947695457e11).toBeCloseTo(1, 9);
    expect(factor("metal") / 1.602176634e10).toBeCloseTo(1, 12);
    expect(factor("metal/V") / 1.602176634e13).toBeCloseTo(1, 12);
  });

  it("get their spacing from the steps or from times with units", () => {
    const spacing = (heading: string, more: FluxSettings): number =>
      read(heading + rows(0, 30), { ...GIVEN, spacing: undefined, ...more }).runs[0]!.spacing;
    expect(spacing("", { timestep: 0.002 })).toBeCloseTo(0.008, 12);
    expect(spacing("time (fs),Jx,Jy,Jz\n", {})).toBeCloseTo(0.004, 12);
    expect(() => spacing("time Jx Jy Jz\n", { timestep: 0.002 })).toThrow("spacing: the time between rows");
  });

  it("never take a column of times for steps, however it is spelt", () => {
    const spacing = (name: string): number =>
      read(`${name},Jx,Jy,Jz\n${rows(0, 30)}`, { ...GIVEN, spacing: undefined, timestep: 0.002 }).runs[0]!
        .spacing;
    for (const name of ["TIME (FS)", "time （fs）", "T [fs]", "t/fs"])
      expect(spacing(name)).toBeCloseTo(0.004, 12);
    for (const name of ["t", "time (us)", "Zeit (fs)", "elapsed time"])
      expect(() => spacing(name)).toThrow("spacing: the time between rows");
  });

  it("do not take a spreadsheet's error for a comment", () => {
    expect(() => read(`Step,Jx,Jy,Jz\n#N/A,1,2,3\n${rows(1, 30)}`)).toThrow(
      "f, line 2 is not a row of numbers",
    );
    expect(() => read(`${rows(0, 30)}#DIV/0!,1,2,3\n${rows(31, 40)}`)).toThrow(
      "f, line 31 is not a row of numbers",
    );
  });

  it("are refused past the limit of columns, and read with very long titles", () => {
    expect(() => read("1 ".repeat(40_000).concat("\n").repeat(3))).toThrow(
      "f, line 1 is past the limit of 1000 columns",
    );
    const title = `Step,Jx${" ".repeat(40_000)}a,Jy[${"a".repeat(40_000)},Jz\n`;
    expect(zOf(read(title + rows(0, 30)).runs[0]!)).toEqual(z(30));
  });

  it("are not read with a state.json that unzips past its limit", async () => {
    const bomb = Buffer.concat(Array<Buffer>(2000).fill(gzipSync(Buffer.alloc(2 ** 22, " "))));
    const folder = folderOf({ "heat_flux.trj": header() + rows(0, 30), "state.json.gz": bomb });
    await expect(readFluxes([join(folder, "heat_flux.trj")])).rejects.toThrow(
      "state.json.gz is past the limit of 16 MiB",
    );
  });

  it("have an impossible temperature asked for", () => {
    const text = `Step Jx Jy Jz Temp\n${rows(0, 30).replaceAll("\n", " -20\n")}`;
    expect(() => read(text, { ...GIVEN, temperature: undefined })).toThrow("temperature: ");
  });

  it("have all that is missing asked for at once", () => {
    const wide = rows(0, 30).replaceAll("\n", " 1 2 3\n");
    expect(() => read(wide, {})).toThrow(
      /columns: .*temperature: .*volume: .*spacing or timestep: .*units: /s,
    );
    expect(() => read(wide, { ...GIVEN, columns: "1-3" })).toThrow("only rises");
    expect(() => read(wide, { ...GIVEN, columns: "6-8" })).toThrow('from 1 to 7, and not "6-8"');
  });

  it("may have the temperature and species in columns", () => {
    const lines = z(30).map(
      (_, row) => `${row % 2 ? 90 : 110} ${cells(row).join(" ")} ${cells(row + 50).join(" ")}\n`,
    );
    const text = `# salt\nTemp c_flux[1] c_flux[2] c_flux[3] c_v[1][1] c_v[1][2] c_v[1][3]\n${lines.join("")}`;
    expect(() => read(text)).toThrow("such as c_v[1], or none");
    const [run] = read(text, { ...GIVEN, temperature: undefined, species: "c_v[1]" }).runs;
    expect([run!.temperature, zOf(run!), run!.species![0]!.get(1, 0)]).toEqual([100, z(30), value(50, 1)]);
  });

  it("follow the axes' names, and do not take a damaged first row for a title", () => {
    expect(zOf(read(`864 atoms\nStep Jy Jz Jx\n${rows(0, 30)}`).runs[0]!)[3]).toBe(value(3, 1));
    expect(() => read(`0 n/a 1 2\n${rows(1, 30)}`)).toThrow("f, line 1 is not a row of numbers");
  });

  it("read alike in any encoding", async () => {
    const text = `\uFEFF${AVE_TIME}${rows(0, 30)}`.replaceAll("\n", "\r\n");
    const wide = Buffer.from(text, "utf16le");
    const files = {
      a: text,
      b: wide,
      c: Buffer.from(wide).swap16(),
      d: wide.subarray(2),
      e: gzipSync(wide),
      f: gzipSync(text).subarray(0, -8),
    };
    const folder = folderOf(files);
    const { runs, warnings } = await readFluxes(
      Object.keys(files).map((name) => join(folder, name)),
      GIVEN,
    );
    expect([runs.map(zOf), warnings]).toEqual([Array(6).fill(z(30)), []]);
  });
});

describe("a log beside a plain file", () => {
  const fix = "fix J all ave/time 4 1 4 c_J[*] file flux.dat\n";
  const thermo = z(12)
    .map((_, k) => `${10 * k} ${k % 2 ? 85 : 87}\n`)
    .join("");
  const log = `units metal\nCreated orthogonal box = (0 0 -5) to (10 20 25)\ncompute J all heat/flux a b c\n${fix}Step Temp\n${thermo}Loop time\n`;
  const withLog = (text: string, count = 28) =>
    readFluxes([join(folderOf({ "log.lammps": text, "flux.dat": AVE_TIME + rows(0, count) }), "flux.dat")]);

  it("gives what it shows, and says so", async () => {
    const { runs, notes } = await withLog(log);
    expect(runs[0]).toMatchObject({ temperature: 86, volume: 6000, spacing: 0.004 });
    expect(notes[0]).toContain("log.lammps: T = 86 K, V = 6000 Å³, a time step of 1 fs, metal units");
  });

  it("gives nothing that is in doubt", async () => {
    await expect(withLog(`fix 1 all npt\n${log}`)).rejects.toThrow(/give\n {2}volume: [^\n]*$/);
    await expect(withLog(log.replace("heat/flux", "reduce"))).rejects.toThrow(/give\n {2}units: /);
    await expect(withLog(log + fix)).rejects.toThrow("temperature");
    await expect(withLog(log, 100)).rejects.toThrow("temperature");
    await expect(withLog(log.replace("flux.dat", "flux.dat ave running"))).rejects.toThrow(
      "running or partial averages",
    );
  });
});

describe("folders", () => {
  const state = '{"P": {"mean": NaN}, "T": {"mean": 86}, "V": {"mean": 500}}';
  const run = (path: string, count = 30, json = state) => ({
    [`${path}/1/1/heat_flux.trj`]: header() + rows(0, count),
    [`${path}/1/1/state.json`]: json,
  });

  it("are searched for one set of runs, without those that failed or did not finish", async () => {
    const folder = folderOf({
      ...run("3/run_1"),
      ...run("3/run_10", 40),
      ...run("3/run_2"),
      "3/run_2/stderr.out": "lost atoms\n",
      "3/run_3/1/heat_flux.trj": header() + rows(0, 20),
      "3/run_4/step.out": "",
      ...run("earlier_job_1/3/run_1"),
    });
    const { runs, warnings } = await readFluxes([folder, join(folder, "3/run_1")]);
    expect(runs.map(zOf)).toEqual([z(30), z(40)]);
    expect(warnings.join("\n")).toMatch(
      /run_2, which failed \(lost atoms.*run_4, which has no.*given twice.*run_3, which did not finish/s,
    );
  });

  it("give the species' fluxes, and a volume that is missing is asked for", async () => {
    const folder = folderOf({
      ...run("run_1", 30, '{"T": {"mean": 86}}'),
      "run_1/1/1/species_flux.trj": header() + rows(0, 30),
    });
    await expect(readFluxes([folder])).rejects.toThrow(/give\n {2}volume: [^\n]*$/);
    const [found] = (await readFluxes([folder], { volume: 7 })).runs;
    expect([found!.volume, found!.species!.length]).toEqual([7, 1]);
  });

  it("are explained where they cannot be used", async () => {
    await expect(readFluxes([folderOf({ ...run("1/run_1"), ...run("2/run_1") })])).rejects.toThrow(
      "2 sets of runs",
    );
    await expect(readFluxes([folderOf({ "run_1/1/temperature_profile.dat": "" })])).rejects.toThrow(
      "non-equilibrium",
    );
  });
});
