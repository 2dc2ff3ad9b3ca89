import { execFileSync } from "node:child_process";
import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { fromSmiles, loop, table } from "@seamm-ts/standard-steps";
import { energy, xtb } from "@seamm-ts/xtb-step";
import { describe, expect, it } from "vitest";
import { violations } from "../../../scripts/browser.js";
import { lacks, scratch } from "../../../scripts/testing.js";
import { valuesOf } from "../src/page/model/summary.js";
import { indexOf } from "../src/page/model/tree.js";
import { opened, outline } from "./document-support.js";
import { EditorPage } from "./editor-page.js";
import { flowText } from "./server-support.js";

describe.skipIf(lacks("chromium"))("the editor, from end to end", () => {
  it.skipIf(lacks("xtb"))(
    "builds FromSMILES and xTB from an empty canvas, runs it and shows the energy",
    async () => {
      const editor = await EditorPage.open();
      const { page } = editor;
      for (const name of ["from SMILES", "xTB", "Optimization"])
        await page.getByRole("option", { name, exact: true }).click();
      expect(await editor.steps()).toBe("1 from SMILES, 2 xTB, 2.1 Optimization");

      await editor.box("from SMILES").dblclick();
      await editor.field("smiles string").pressSequentially("O");
      await editor.button("OK").click();
      await editor.box("Optimization").dblclick();
      await editor.field("method").fill("GFN1-xTB");
      await editor.press("Tab");
      await editor.button("OK").click();

      await editor.press("Control+s");
      await page.getByLabel("File name").fill("water");
      await editor.press("Enter");
      expect(outline(opened(await editor.saved("water.flow")))).toBe("FromSMILESStep xTB[Optimization]");

      await editor.press("Control+Enter");
      await page.getByRole("status").getByText("Finished").waitFor();
      expect(await violations(page)).toEqual([]);
      await editor.button("View job").click();
      const row = page
        .locator("seamm-job-view")
        .getByRole("row")
        .filter({ hasText: /total energy/ })
        .first();
      const shown = Number(/-\d+\.\d+/.exec((await row.innerText()).replace("−", "-"))?.[0]);

      // xtb by itself, from a geometry of its own.
      const cwd = scratch();
      writeFileSync(join(cwd, "water.xyz"), "3\n\nO 0 0 0\nH 0.96 0 0\nH -0.24 0.93 0\n");
      const output = execFileSync("xtb", ["water.xyz", "--gfn", "1", "--opt"], {
        cwd,
        encoding: "utf8",
        stdio: "pipe",
      });
      expect(await row.innerText()).toMatch(/E_?h/);
      expect(shown).toBeCloseTo(Number(/TOTAL ENERGY +(\S+)/.exec(output)?.[1]), 4);
    },
  );

  it("opens, edits and saves a nested flowchart", async () => {
    const text = flowText(
      table(),
      loop({ type: "each", variable: "smiles", values: "C N" }, [
        fromSmiles({ smiles: "$smiles" }),
        xtb([energy()]),
      ]),
    );
    const editor = await EditorPage.open({ "nested.flow": text }, "dark");
    const { page } = editor;
    expect(await editor.steps()).toBe("1 Table, 3 Loop, 3.0 from SMILES, 3.1 xTB, 3.1.1 Energy");

    await editor.box("Energy").dblclick();
    await editor.field("accuracy").fill("$nothing");
    await editor
      .box("Energy")
      .getByText(/Accuracy: .*nothing/)
      .waitFor();
    await page
      .locator('seamm-parameter-form [data-key="accuracy"]')
      .getByText(/"nothing"/)
      .waitFor();
    expect(await violations(page)).toEqual([]);
    await editor.field("accuracy").fill("0.5");
    await editor.button("OK").click();
    await editor.box("Energy").locator(".finding").getByText("nothing").waitFor({ state: "detached" });

    await editor.button("Add a step at the start of xTB").click();
    await page.keyboard.type("optim");
    await editor.press("Enter");
    await editor.box("Table").dragTo(editor.button("Add a step at the start of Loop"));
    await editor.button("Save").click();

    const saved = opened(await editor.saved("nested.flow"));
    expect(outline(saved)).toBe("Loop(Table FromSMILESStep xTB[Optimization Energy])");
    const byId = new Map([...indexOf(saved).values()].map(({ item }) => [item.node.id, valuesOf(item)]));
    for (const { item } of indexOf(opened(text)).values()) {
      const edit = item.node.name === "Energy" && { accuracy: { value: "0.5", units: null } };
      expect(byId.get(item.node.id)).toEqual({ ...valuesOf(item), ...edit });
    }
  });
});
