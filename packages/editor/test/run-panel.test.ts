import { existsSync, mkdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { controlParameters } from "@seamm-ts/control-parameters";
import { fromSmiles, loop } from "@seamm-ts/standard-steps";
import { energy, xtb } from "@seamm-ts/xtb-step";
import type { Locator, Page } from "playwright-core";
import { describe, expect, test } from "vitest";
import { openPage, violations } from "../../../scripts/browser.js";
import { lacks, scratch } from "../../../scripts/testing.js";
import { flowText, serveScratch } from "./server-support.js";

const SCREEN = flowText(
  controlParameters({
    variables: {
      molecules: { optional: false, nargs: "one or more values", help: "The molecules, as SMILES" },
      T: { type: "float", default: 298.15, help: "The temperature in K" },
      solvent: { choices: ["none", "water", "hexane"], default: "none" },
      verbose: { type: "bool", help: "Say <b>more</b>" },
      notes: { type: "file", help: "A file to go with the job" },
    },
  }),
  loop({ type: "each", variable: "smiles", values: "$molecules" }, [
    fromSmiles({ smiles: "$smiles", structure: "system" }),
    xtb([energy()]),
  ]),
);

async function showPanel(page: Page): Promise<Locator> {
  await page.locator("seamm-editor").getByRole("navigation").getByRole("button", { name: "Run" }).click();
  return page.locator("seamm-run-panel");
}

/** A root whose xtb is the real one, but waits before a molecule with nitrogen for as long as the file `hold` is there. */
function holdingRoot(): { root: string; hold: string; held: string } {
  const root = scratch();
  const [hold, held] = [join(root, "hold"), join(root, "held")];
  const wait = `grep -qs '^ *N ' *.xyz && touch ${held} && while [ -e ${hold} ]; do sleep 0.1; done`;
  writeFileSync(join(root, "holding"), `#!/bin/sh\n${wait}\nexec xtb "$@"\n`, { mode: 0o755 });
  writeFileSync(join(root, "xtb.ini"), "[local]\ncode = ./holding\n");
  writeFileSync(hold, "");
  return { root, hold, held };
}

describe.skipIf(lacks("chromium") || lacks("xtb"))("the run panel", () => {
  test("runs with the form's values, survives a reload, cancels and resumes", async () => {
    const { root, hold, held } = holdingRoot();
    const folder = scratch();
    mkdirSync(join(folder, "data"));
    writeFileSync(join(folder, "data/read me.txt"), "");
    writeFileSync(join(folder, "screen.flow"), SCREEN);
    const [, editor] = await serveScratch({ folder, root, flow: "screen.flow", cores: 1 });
    const page = await openPage(editor.url);
    page.setDefaultTimeout(60_000);
    const panel = await showPanel(page);
    const button = (name: string): Locator => panel.getByRole("button", { name, exact: true });
    const field = (name: string): Locator => panel.getByLabel(name, { exact: true });
    const reaches = (state: string): Promise<void> =>
      panel.getByRole("status").getByText(state, { exact: true }).waitFor();

    expect(await field("T").inputValue()).toBe("298.15");
    await panel.getByText("Say <b>more</b>").waitFor();
    await field("molecules, value 1").fill("O");
    await button("Add a value to molecules").click();
    await page.keyboard.type("N");
    await field("solvent").selectOption("water");
    await field("verbose").check();
    await button("Browse for notes").click();
    await button("data/").click();
    await button("read me.txt").waitFor();
    expect(await violations(page)).toEqual([]);
    await button("read me.txt").click();
    await field("T").fill("warm");
    await button("Run").click();
    expect(await panel.getByRole("alert").textContent()).toContain('expected a number, not "warm"');
    await field("T").fill("350");
    await page.keyboard.press("Enter");

    await panel.getByText("1 of 2 done").waitFor();
    await expect.poll(() => existsSync(held), { timeout: 60_000 }).toBe(true);
    await page.reload();
    await showPanel(page);
    await panel.getByText("Step 3.1.1", { exact: true }).waitFor();
    expect(await field("molecules, value 2").inputValue()).toBe("N");
    expect(await field("Output").textContent()).toMatch(
      /T +350.0.*solvent +water.*verbose +True.*data\/read me.txt/s,
    );
    expect(await violations(page)).toEqual([]);

    await button("Cancel").click();
    await reaches("Cancelled");
    await page.emulateMedia({ colorScheme: "dark" });
    expect(await field("Job to resume").inputValue()).toBe("Job_000001");
    expect(await violations(page)).toEqual([]);
    rmSync(hold);
    await button("Resume").click();
    await reaches("Finished");
    const output = await field("Output").textContent();
    expect(output).toContain("Resumed: reused 1 of 2 program calls, and ran 1.");
    expect(output).toBe(readFileSync(join(folder, "Job_000001/job.out"), "utf8"));
    await button("View job").click();
    await page.locator("seamm-job-view").waitFor();
  });
});

test.skipIf(lacks("chromium"))("a run that warns does not end as a plain success", async () => {
  const folder = scratch();
  writeFileSync(join(folder, "water.flow"), flowText(fromSmiles({ smiles: "O", toolkit: "openbabel" })));
  const [, editor] = await serveScratch({ folder, flow: "water.flow" });
  const page = await openPage(editor.url);
  page.setDefaultTimeout(60_000);
  const panel = await showPanel(page);
  await panel.getByRole("button", { name: "Run", exact: true }).click();
  await panel.getByRole("status").getByText("Finished, with 1 warning").waitFor();
  expect(await panel.getByRole("list", { name: "Warnings" }).textContent()).toContain("read with RDKit");
  expect(await violations(page)).toEqual([]);
});
