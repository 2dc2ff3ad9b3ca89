import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { parseFlowchart, toPlain } from "@seamm-ts/seamm-core";
import { loop, supercell, table } from "@seamm-ts/standard-steps";
import { describe, expect, it } from "vitest";
import { violations } from "../../../scripts/browser.js";
import { lacks } from "../../../scripts/testing.js";
import { FORKED_FILE, OLD_FILE, opened, outline } from "./document-support.js";
import { EditorPage } from "./editor-page.js";
import { flowText } from "./server-support.js";

const PATIENT = { timeout: 20_000 };

describe.skipIf(lacks("chromium"))("editing", () => {
  it("works by keyboard alone", async () => {
    const editor = await EditorPage.open();
    const { page, steps } = editor;
    for (const name of ["table", "loop", "super"]) {
      await editor.press("Insert");
      await page.keyboard.type(name);
      await editor.press("Enter");
    }
    expect(await steps()).toBe("1 Table, 3 Loop, 3.0 Supercell");
    await editor.press("Alt+ArrowUp");
    expect(await steps()).toBe("1 Table, 2 Supercell, 4 Loop");
    await editor.press("Shift+ArrowUp", "Control+x");
    expect(await steps()).toBe("2 Loop");
    await editor.press("End", "Control+v");
    await expect.poll(steps, PATIENT).toBe("2 Loop, 2.0 Table, 2.1 Supercell");

    await editor.press("End", "Enter");
    await editor.field("na").waitFor();
    await editor.press("Control+a", "7", "Escape");
    expect(await editor.box("Supercell").innerText()).not.toContain("7");
    await editor.press("Enter");
    await editor.field("na").waitFor();
    await editor.press("Control+a", "5", "Control+Enter");
    expect(await editor.box("Supercell").innerText()).toContain("5");
    await editor.press("Delete");
    expect(await steps()).toBe("2 Loop, 2.0 Table");
    await editor.press("Control+z", "Control+z", "Control+z", "Control+z", "Control+Shift+z");
    expect(await steps()).toBe("2 Loop");

    const width = async (): Promise<number> => (await editor.box("Loop").boundingBox())!.width;
    const before = await width();
    await editor.press("-", "-");
    expect((await width()) / before).toBeCloseTo(0.8, 2);
    await editor.press("F1");
    expect(await violations(page)).toEqual([]);
  });

  it("shows unknown and unconnected steps, and keeps hostile text as text", async () => {
    const hostile = '<img src=x onerror="alert(1)"><b>bold</b>';
    const text = OLD_FILE.replace('"_title": "Orca"', `"_title": ${JSON.stringify(hostile)}`).replace(
      "def2-SVP",
      "<i>SVP</i>",
    );
    const editor = await EditorPage.open({ "<u>old.flow": text });
    const { page } = editor;
    await editor.box(hostile).getByText('unknown step "Orca"').waitFor();
    // Format 1.0 keeps the Table step's method where only its migration finds it.
    expect(await editor.box("Table").innerText()).toContain("Print");
    expect(await violations(page)).toEqual([]);
    await editor.box(hostile).dblclick();
    await page.getByRole("cell", { name: "<i>SVP</i>" }).waitFor();
    expect(await page.locator("img, i, u").count()).toBe(0);
    await editor.button("Close").click();

    await editor.box("Supercell").dragTo(editor.button("Add a step after Table"));
    await page
      .getByRole("option", { name: "Loop" })
      .dragTo(editor.button("Add a step at the start of the flowchart"));
    await editor.box("Start").dblclick();
    await page.getByLabel("Title").fill(hostile);
    await page.getByLabel("Keywords").fill("one, two\nthree\n");
    await editor.button("Add an author").click();
    await page.keyboard.type("Ada");
    expect(await violations(page)).toEqual([]);
    await editor.press("Control+s");

    const saved = await editor.saved("<u>old.flow");
    expect(outline(opened(saved))).toBe("Loop() Table Supercell Orca");
    expect(toPlain(parseFlowchart(saved).metadata)).toMatchObject({
      title: hostile,
      keywords: ["one, two", "three"],
      creators: [{ name: "Ada" }],
    });
    expect(await editor.box("Start").innerText()).toContain(hostile);
    expect(await page.locator("img, i, u").count()).toBe(0);
  });

  it("marks the step that runs, by the numbers that the run started with", async () => {
    const editor = await EditorPage.open({ "a.flow": flowText(table(), loop([supercell()])) });
    const report = (detail: object): Promise<unknown> =>
      editor.page
        .locator("seamm-run-panel")
        .evaluate(
          (panel, detail) => panel.dispatchEvent(new CustomEvent("seamm-progress", { detail })),
          detail,
        );
    const marked = (): Promise<string[]> => editor.page.locator(".box.running .title").allTextContents();
    await report({ running: true, step: "1" });
    expect(await marked()).toEqual(["Table"]);
    await editor.box("Table").click();
    await editor.press("Delete");
    await report({ running: true, step: "3.0" });
    expect(await marked()).toEqual(["Supercell"]);
    await report({ running: false });
    expect(await marked()).toEqual([]);
  });

  it("explains a flowchart that has no order", async () => {
    const editor = await EditorPage.open({ "forked.flow": FORKED_FILE });
    const { page } = editor;
    await page.getByText("These steps have no order").waitFor();
    await page.getByRole("option", { name: "Loop" }).click();
    await page.getByText("disconnect its steps first").waitFor();
    await editor.button("Disconnect the steps").click();
    await editor.box("Table").click();
    await editor.press("Alt+ArrowUp");
    expect(await editor.steps()).toBe("1 Table, Supercell, Orca");
  });

  it("asks before work is lost, here or on disk", async () => {
    const theirs = flowText(loop([]));
    const editor = await EditorPage.open({
      "a.flow": flowText(table()),
      "b.flow": flowText(supercell()),
      "bad.flow": "?",
    });
    const { page, steps } = editor;
    const answer = (name: string): Promise<void> =>
      page.getByRole("button", { name, exact: true }).last().click();
    await page.getByRole("option", { name: "Packmol" }).click();
    await editor.button("New").click();
    await answer("Cancel");
    const leaving = page.waitForEvent("dialog");
    await page.evaluate("setTimeout(() => location.reload())");
    expect((await leaving).type()).toBe("beforeunload");
    await (await leaving).dismiss();
    expect(await steps()).toBe("1 Table, 2 Packmol");

    writeFileSync(join(editor.folder, "a.flow"), theirs);
    await editor.press("Control+s");
    await page.getByText("a.flow has changed on disk").waitFor();
    await answer("Save as…");
    await answer("b.flow");
    expect(await violations(page)).toEqual([]);
    await answer("Save");
    await page.getByText("b.flow exists already").waitFor();
    await answer("Replace");
    expect(outline(opened(await editor.saved("b.flow")))).toBe("Table Packmol");
    expect(editor.read("a.flow")).toBe(theirs);

    await editor.press("Control+o");
    await answer("bad.flow");
    await page.getByText("this is not a flowchart").waitFor();
    await answer("OK");
    await page.getByRole("option", { name: "Supercell" }).click();
    await editor.press("Control+o");
    await answer("a.flow");
    await answer("Discard");
    await expect.poll(steps, PATIENT).toBe("2 Loop");
  });
});
