import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { chosenForcefield } from "@seamm-ts/ff-util/node";
import { Flowchart, FlowchartError, stringifyFlowchart } from "@seamm-ts/seamm-core";
import { loadFlowchart, run, saveFlowchart } from "@seamm-ts/seamm-core/node";
import { describe, expect, it } from "vitest";
import { scratch } from "../../../scripts/testing.js";
import { fromSmiles, loop } from "../src/index.js";
import { forcefield } from "../src/node/index.js";
import { custom, read, runNodes } from "./support.js";

const STARTER = readFileSync(new URL("../../ff-util/data/starter.frc", import.meta.url), "utf8");
const setUp = (more = {}) => forcefield({ file: "starter", ...more });
const assign = (more = {}) => forcefield({ task: "assign", ...more });

describe("Forcefield", () => {
  it("stores types and charges, and cites the rows that were used", async () => {
    const job = await runNodes([setUp(), fromSmiles({ smiles: "CO" }), assign()]);
    const { attributes } = job.configuration.structure;
    expect(attributes.atom_types_starter).toEqual(["CT_OH1", "OH", "HC_MeOH", "HC_MeOH", "HC_MeOH", "HO"]);
    expect([...attributes.charges_starter]).toEqual([0.145, -0.683, 0.04, 0.04, 0.04, 0.418]);
    expect(read(job, "job.out")).toMatch(
      /The forcefield is starter, from .*HC_MeOH +H +0.0400 +3\n.*equivalent/s,
    );
    expect(read(job, "references.bib")).toContain("10.1021/ja9621760");
    expect(read(job, "references.bib")).not.toContain("Berendsen");
    expect(job.warnings).toEqual([]);
  });

  it("leaves its choice for later steps, with our own keys where Python does not look", async () => {
    let chosen: unknown;
    const later = custom(async (context) => {
      chosen = await chosenForcefield(context.variables.get("_forcefield"), context);
    });
    const node = () => setUp({ name: "starter/tip3p", version: "1.0", improperOrder: "centre-third" });
    await runNodes([node(), later()]);
    expect(chosen).toMatchObject({ forcefield: { name: "starter/tip3p" }, improperOrder: "centre-third" });
    expect(stringifyFlowchart(new Flowchart().add(node()))).toMatch(
      /"seamm-ts parameters": \{\s+"forcefield version".*"improper order"/s,
    );
  });

  it("finds a file beside the flowchart, and passes on warnings", async () => {
    const folder = scratch();
    writeFileSync(join(folder, "mine.frc"), STARTER.replace("-0.240", "-0.250"));
    await saveFlowchart(
      new Flowchart().add(setUp({ file: "mine" }), fromSmiles({ smiles: "C" }), assign()),
      join(folder, "a.flow"),
    );
    const job = await run(await loadFlowchart(join(folder, "a.flow")), { cwd: scratch() });
    expect(job.warnings).toEqual([expect.stringMatching(/step 3.*charge/)]);
  });

  it("runs with the file that the check read, when another folder has the name with .frc", async () => {
    const [cwd, folder] = [scratch(), scratch()];
    writeFileSync(join(cwd, "mine"), STARTER);
    writeFileSync(join(folder, "mine.frc"), STARTER);
    await saveFlowchart(new Flowchart().add(setUp({ file: "mine" })), join(folder, "a.flow"));
    const job = await run(await loadFlowchart(join(folder, "a.flow")), { cwd });
    expect(job.variables._forcefield.path).toBe(join(cwd, "mine"));
  });

  it("assigns with its own file only when none was set up", async () => {
    const own = () => assign({ file: "starter", name: "starter/tip3p" });
    const alone = await runNodes([fromSmiles({ smiles: "O" }), own()]);
    expect(alone.configuration.structure.attributes["atom_types_starter/tip3p"][0]).toBe("OW_tip3p");
    const after = await runNodes([setUp(), fromSmiles({ smiles: "O" }), own()]);
    expect(after.configuration.structure.attributes.atom_types_starter[0]).toBe("OW_spce");
    expect(after.warnings).toEqual([expect.stringContaining('this step\'s "starter/tip3p" is not')]);
  });

  it("works in a parallel loop, in which an untyped molecule fails alone", async () => {
    const body = [fromSmiles({ smiles: "$item", structure: "system" }), assign()];
    const job = await runNodes(
      [setUp(), loop({ type: "Foreach", variable: "item", values: "C COC O", errors: "continue" }, body)],
      { cores: 2 },
    );
    expect(
      job.database.configurations.map(
        ({ structure }) => structure.attributes?.atom_types_starter?.[0] ?? null,
      ),
    ).toEqual(["CT_H4", null, "OW_spce"]);
    expect(job.failures).toHaveLength(1);
    expect(read(job, "job.out")).not.toMatch(/one by one/);
  });

  it.each([
    ["OpenKIM", "does not have OpenKIM"],
    ["local:model.pt", "does not have PyTorch"],
    ["", "name of a forcefield file is needed"],
  ])("refuses the file %j before step 1", async (file, message) => {
    const error = await runNodes([forcefield({ file })]).catch((caught) => caught);
    expect(error).toBeInstanceOf(FlowchartError);
    expect(error.message).toContain(message);
  });

  it("says where it looked for a missing file", async () => {
    const environment = { HOME: scratch() };
    await expect(runNodes([forcefield()], { environment })).rejects.toThrow(
      /oplsaa\.frc.*\.seamm\.d.*seamm install forcefields/s,
    );
    await expect(runNodes([forcefield({ file: "no.frc" })], { environment })).rejects.toThrow(FlowchartError);
  });
});
