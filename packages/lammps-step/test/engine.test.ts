import { readFileSync } from "node:fs";
import { join } from "node:path";
import { checkFlowchart } from "@seamm-ts/seamm-core/node";
import { describe, expect, it } from "vitest";
import { lacks, scratch } from "../../../scripts/testing.js";
import { SECOND_ATTEMPT } from "../src/engine/embedded/facts.js";
import { embeddedStyles, listedStyles } from "../src/engine/styles.js";
import { CRYSTAL, chartOf, ENDLESS, runOn, siteFor } from "./engine-support.js";

/** The energy of an atom of the crystal, from its first four shells of neighbours. */
const LATTICE_SUM = [12, 6, 24, 12].reduce((sum, count, shell) => {
  const r6 = (((4 / 0.8442) ** (2 / 3) / 2) * (shell + 1)) ** 3;
  return sum + 2 * count * (r6 ** -2 - 1 / r6);
}, 0);

for (const engine of ["native", "embedded"]) {
  describe.skipIf(engine === "native" && lacks("lmp"))(`the ${engine} engine`, { timeout: 60_000 }, () => {
    it("gives the lattice sum, rows, files and warnings, and the same when resumed", async () => {
      const site = siteFor(engine);
      for (const resume of [false, true]) {
        const rows: object[] = [];
        const result = await runOn(
          { ...site, resume },
          {
            commands: [...CRYSTAL, "run 0", "run 0", 'print "$(pe)" file pe.txt'],
            outputs: ["pe.txt"],
            onThermo: (row) => rows.push(row),
          },
        );
        expect(Number(result.files["pe.txt"])).toBeCloseTo(LATTICE_SUM, 10);
        expect(rows).toEqual(Array(2).fill({ Step: 0, Temp: 0, PotEng: expect.closeTo(LATTICE_SUM, 6) }));
        expect(result.engine).toMatch(engine === "native" ? /^LAMMPS .*lmp\)$/ : /embedded/);
        expect(result.warnings.join()).not.toMatch(/\.cpp/);
        expect(readFileSync(join(site.directory!, "1/step.out"), "utf8").includes("Reused")).toBe(resume);
      }
    });

    it("gives rows while it runs, and keeps the log when it is stopped", async () => {
      const [site, stop] = [siteFor(engine), new AbortController()];
      const onThermo = ({ Step }: Record<string, number>): void => void (Step === 2000 && stop.abort());
      await expect(
        runOn({ ...site, signal: stop.signal }, { commands: [...CRYSTAL, ...ENDLESS], onThermo }),
      ).rejects.toThrow(/stopped/);
      expect(readFileSync(join(site.directory!, "1/log.lammps"), "utf8")).toContain("PotEng");
    });

    it("reports lost atoms in LAMMPS's words, and keeps the files", async () => {
      const site = siteFor(engine);
      const commands = [
        ...CRYSTAL,
        "print early file a.txt",
        "change_box all boundary f f f",
        "velocity all set 5 0 0",
        "fix 1 all nve",
        "run 100",
      ];
      await expect(runOn(site, { commands })).rejects.toThrow(
        /ERROR: Lost atoms: original 256 .*shorter time step.*log\.lammps/,
      );
      expect(readFileSync(join(site.directory!, "1/a.txt"), "utf8")).toBe("early\n");
      expect(readFileSync(join(site.directory!, "1/log.lammps"), "utf8")).toContain("Lost atoms");
    });

    it.each([
      ["an endless run", ENDLESS],
      ["a run that ends well", ["run 0"]],
    ])("fails on inf in %s", async (_, rest) => {
      const commands = [
        ...CRYSTAL,
        "variable x equal exp(1000)",
        "thermo_style custom step v_x",
        "thermo_modify flush yes",
        ...rest,
      ];
      await expect(runOn(siteFor(engine), { commands })).rejects.toThrow(/v_x is inf at step 0/);
    });

    it("gives the command that an error came from", async () => {
      await expect(runOn(siteFor(engine), { commands: ["units furlongs"] })).rejects.toThrow(
        /ERROR: .* \(last [a-z ]+: units furlongs\)/,
      );
    });

    it("fails when an output is missing", async () => {
      await expect(
        runOn(siteFor(engine), { commands: ["units lj", "quit"], outputs: ["x.dump"] }),
      ).rejects.toThrow(/did not write x\.dump/);
    });
  });
}

describe("the builds of lammps.js", { timeout: 60_000 }, () => {
  const listed = (output: string): string[] =>
    [...listedStyles(output.split(SECOND_ATTEMPT).at(-1)!)].filter((style) => !/\/kk\b/.test(style)).sort();

  it("has the small one's styles in its table", async () => {
    const { output } = await runOn(siteFor("embedded"), { commands: ["info styles"] });
    expect(listed(output)).toEqual([...embeddedStyles("small")].sort());
  });

  it("goes on to the large one for a style in an included file, and has its styles too", async () => {
    const job = { commands: ["include more", "info styles"], files: { more: "pair_style lj/class2 9\n" } };
    const { output } = await runOn(siteFor("embedded"), job);
    expect(listed(output)).toEqual([...embeddedStyles("large")].sort());
  });
});

describe("checkEngine", () => {
  const problems = async (engine: string, lines: string[], more = {}): Promise<string> =>
    (await checkFlowchart(chartOf({}, [], lines), siteFor(engine, more)))
      .map(({ message }) => message)
      .join("\n");

  it("takes the embedded engine when there is no lmp, and installs nothing", async () => {
    const site = { ...siteFor("", { PATH: scratch() }), install: true };
    expect((await runOn(site, { commands: ["units lj"] })).engine).toContain("embedded");
  });

  it("refuses an engine that is missing or unknown", async () => {
    expect(await problems("native", [], { PATH: scratch() })).toMatch(
      /^lammps was not found.*seamm install lammps[^\n]*$/,
    );
    expect(await problems("gpu", [])).toBe('SEAMM_MD_ENGINE is native or embedded, not "gpu"');
  });

  it.skipIf(lacks("lmp"))("names the style, the engine, and what the other engine has", async () => {
    expect(await problems("", CRYSTAL.slice())).toBe("");
    expect(await problems("", ["pair_style lj/cot 2"])).toMatch(
      /native LAMMPS .* lacks the pair style "lj\/cot"\. The embedded one lacks/,
    );
    expect(await problems("embedded", ["fix 1 all ave/euler"], { PATH: scratch() })).toMatch(
      /embedded LAMMPS .* fix style "ave\/euler"\. No native/,
    );
    expect(await problems("embedded", ["pair_style gayberne 1 1 1 4"])).toMatch(/use --md-engine native/);
  });
});
