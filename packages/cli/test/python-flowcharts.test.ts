import { copyFileSync, readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { checkFlowchart, loadFlowchart, saveFlowchart } from "@seamm-ts/seamm-core/node";
import { describe, expect, it } from "vitest";
import { hasReference, lacks, reference, scratch } from "../../../scripts/testing.js";
import { seamm } from "./support.js";

/** Runs one of the written flowcharts on copies of its input. */
function runWritten(name) {
  const folder = reference("flowcharts/written", name);
  const expected = JSON.parse(readFileSync(join(folder, "expected.json"), "utf8"));
  const cwd = scratch();
  copyFileSync(join(folder, expected.args[0]), join(cwd, expected.args[0]));
  expect(
    seamm(["run", "--job-dir", "job", join(folder, expected.flow), ...expected.args], { cwd }).status,
  ).toBe(0);
  return {
    expected,
    job: join(cwd, "job"),
    stored: JSON.parse(seamm(["info", "--json", "job/seamm.db"], { cwd }).stdout),
  };
}

function expectProperties({ properties }, wanted, { units, tolerance }) {
  for (const [name, value] of Object.entries(wanted)) {
    expect(properties[name].units).toBe(units[name]);
    const found = [properties[name].value].flat(2);
    for (const [index, number] of [value].flat(2).entries())
      expect(Math.abs(found[index] - number), name).toBeLessThanOrEqual(tolerance[units[name]]);
  }
}

describe.skipIf(!hasReference || lacks("xtb"))("Python SEAMM's written flowcharts", () => {
  it("b-sdf-loop gives its table and systems", () => {
    const { expected, job, stored } = runWritten("b-sdf-loop");
    expect(stored).toMatchObject(expected.systems.map(({ properties: _, ...rest }) => rest));
    for (const [index, { properties }] of expected.systems.entries())
      expectProperties(stored[index], properties, expected);

    const [header, ...rows] = readFileSync(join(job, "energies.csv"), "utf8")
      .trim()
      .split("\n")
      .map((line) => line.split(","));
    const [wantedHeader, ...wantedRows] = expected.tables["energies.csv"];
    expect([header, rows.map((row) => row.slice(0, 2))]).toEqual([
      wantedHeader,
      wantedRows.map((row) => row.slice(0, 2)),
    ]);
    for (const [row, cells] of wantedRows.entries()) {
      for (const column of [2, 3, 4])
        expect(Math.abs(rows[row][column] - cells[column])).toBeLessThanOrEqual(
          expected.tolerance[/\((.*)\)/.exec(header[column])[1]],
        );
    }
  });

  it("g-charge-parameters gives its properties", () => {
    const { expected, stored } = runWritten("g-charge-parameters");
    expectProperties(
      stored[0],
      {
        ...expected.properties,
        ...expected["requested properties the Python version fails to store (values from xtb itself)"],
      },
      expected,
    );
  });
});

describe.skipIf(!hasReference)("Python SEAMM's published flowcharts", () => {
  const files = () =>
    readdirSync(reference("flowcharts/published"))
      .filter((name) => name.endsWith(".flow"))
      .map((name) => reference("flowcharts/published", name));
  const contents = ({ nodes, edges }) => ({
    nodes: nodes.map(({ id, name, title, position, parameters, subflowchart }) => ({
      ...{ id, name, title, position, inner: subflowchart && contents(subflowchart) },
      // An old Packmol step has an empty list of molecules, which its migration fills.
      parameters: Object.fromEntries(
        [...parameters].filter(([key, { value }]) => key !== "molecules" || value.length > 0),
      ),
    })),
    edges: edges.map(({ from, to, kind }) => [from, to, kind]),
  });

  it("open and save with all their steps and parameters, and the same again", async () => {
    expect(files()).toHaveLength(9);
    for (const file of files()) {
      const [first, second] = ["1.flow", "2.flow"].map((name) => join(scratch(), name));
      await saveFlowchart(await loadFlowchart(file), first);
      expect(contents(await loadFlowchart(first))).toMatchObject(contents(await loadFlowchart(file)));
      await saveFlowchart(await loadFlowchart(first), second);
      expect(contents(await loadFlowchart(second))).toEqual(contents(await loadFlowchart(first)));
    }
  });

  it("have no problem but the steps that we lack, which are named", async () => {
    for (const file of files()) {
      const environment = { ...process.env, SEAMM_FORCEFIELD_PATH: reference("forcefields") };
      for (const { message, title } of await checkFlowchart(await loadFlowchart(file), { environment }))
        expect(message, `${file}: ${title}`).toMatch(/^unknown step "/);
    }
    expect(seamm(["check", reference("flowcharts/published/hc_mopac.flow")])).toMatchObject({
      status: 2,
      stderr: expect.stringMatching(/unknown step "Python"[\s\S]*unknown step "MOPAC"/),
    });
  });
});
