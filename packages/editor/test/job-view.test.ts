import { mkdtempSync, readdirSync, readFileSync, rmSync, statSync } from "node:fs";
import { hostname, tmpdir } from "node:os";
import { join } from "node:path";
import { startEditor } from "@seamm-ts/editor/node";
import { plotlyFigure } from "@seamm-ts/seamm-core/graphs";
import { loadFlowchart, run } from "@seamm-ts/seamm-core/node";
import type { Locator, Page } from "playwright-core";
import { afterAll, beforeAll, describe, expect, it, onTestFinished } from "vitest";
import { openPage, type Theme, violations } from "../../../scripts/browser.js";
import { lacks, scratch } from "../../../scripts/testing.js";
import {
  argon,
  chain,
  energy,
  HOSTILE,
  HOSTILE_GRAPH,
  record,
  SADDLE,
  write,
  writeDatabase,
} from "./job-fixtures.js";

async function openJob(
  folder: string,
  job: string,
  theme: Theme = "light",
): Promise<{ page: Page; view: Locator }> {
  const editor = await startEditor({ folder, job });
  onTestFinished(() => editor.close());
  const page = await openPage(editor.url, theme);
  const view = page.locator("seamm-job-view");
  await view.getByRole("tablist").waitFor();
  return { page, view };
}

const show = (view: Locator, name: string): Promise<void> =>
  view.getByRole("tab", { name, exact: true }).click();
const sees = (view: Locator, text: string | RegExp): Promise<void> => view.getByText(text).first().waitFor();
const firstRow = (view: Locator): Promise<string[]> =>
  view.locator("tr.row").first().locator("td").allTextContents();

/** Which of the two large libraries the page has fetched, known by words that only they hold. */
async function libraries(page: Page): Promise<string[]> {
  const scripts = await page.evaluate(() => {
    const urls = performance.getEntriesByType("resource").map(({ name }) => name);
    return Promise.all(
      urls.filter((url) => url.endsWith(".js")).map(async (url) => (await fetch(url)).text()),
    );
  });
  const marks = { plotly: "js-plotly-plot", "3dmol": "SurfaceWorker" };
  return Object.entries(marks).flatMap(([name, mark]) =>
    scripts.some((script) => script.includes(mark)) ? name : [],
  );
}

describe.skipIf(lacks("chromium") || lacks("xtb"))("the view of real jobs", { timeout: 120_000 }, () => {
  let folder: string;
  beforeAll(async () => {
    folder = mkdtempSync(join(tmpdir(), "seamm-test-"));
    write(folder, { "in.csv": `Name,SMILES\nwater,O\n${HOSTILE.replaceAll('"', "'")},C\nbroken,C1CC\n` });
    const example = (name: string) => loadFlowchart(join(import.meta.dirname, "../../../examples", name));
    await run(await example("xtb.flow"), { directory: join(folder, "water"), args: ["O"] });
    await run(await example("screen.flow"), {
      directory: join(folder, "screen"),
      args: [join(folder, "in.csv")],
    });
  }, 120_000);
  afterAll(() => rmSync(folder, { recursive: true, force: true }));

  it("shows water's energy, spectrum, structure and citations, loading each library only for its tab", async () => {
    const files = (): string[] =>
      readdirSync(folder, { recursive: true, encoding: "utf8" }).map(
        (name) => `${name} ${statSync(join(folder, name)).mtimeMs}`,
      );
    const before = files();
    const { page, view } = await openJob(folder, "water");
    await sees(view, /^-5\.07054\d{4,}$/);
    expect(await violations(page)).toEqual([]);

    await view.getByRole("tab", { name: "Overview" }).press("ArrowRight");
    await sees(view, "Please cite");
    await page.keyboard.press("ArrowRight");
    const value = view.getByRole("row", { name: /^total energy/ }).locator(".value");
    const stored = await value.textContent();
    await view.getByLabel(/^Units of total energy/).selectOption("kJ/mol");
    expect(Number(await value.textContent()) / Number(stored)).toBeCloseTo(2625.4996394799, 7);
    await view.getByLabel(/^Units of total energy/).selectOption("E_h");
    expect(await value.textContent()).toBe(stored);

    await show(view, "Citations");
    await sees(view, "Extended tight-binding quantum chemistry methods.");
    await page.context().grantPermissions(["clipboard-read", "clipboard-write"]);
    await view.getByRole("button", { name: "Copy BibTeX" }).click();
    await sees(view, "Copied.");
    expect(await page.evaluate(() => navigator.clipboard.readText())).toBe(
      readFileSync(join(folder, "water/references.bib"), "utf8"),
    );
    expect(await violations(page)).toEqual([]);
    expect(await libraries(page)).toEqual([]);

    await show(view, "IR spectrum");
    await view.locator(".scatterlayer .js-line").first().waitFor({ state: "attached" });
    const { frequencies, ir_intensities } = JSON.parse(
      readFileSync(join(folder, "water/3/2/Results.json"), "utf8"),
    );
    expect((await firstRow(view)).map(Number)).toEqual([1, frequencies[0], ir_intensities[0]]);
    expect(await libraries(page)).toEqual(["plotly"]);
    expect(await violations(page)).toEqual([]);

    // Without a graphics card, compiling the shaders is slow.
    page.setDefaultTimeout(90_000);
    await show(view, "Structure");
    await sees(view, "3 atoms, 2 bonds.");
    const picture = view.getByRole("img", { name: /in 3D$/ });
    await picture.locator("canvas").waitFor();
    const drawn = await picture.screenshot();
    await picture.press("ArrowLeft");
    await picture.blur();
    await expect
      .poll(async () => (await picture.screenshot()).equals(drawn), { timeout: 20_000 })
      .toBe(false);
    expect(await libraries(page)).toEqual(["plotly", "3dmol"]);
    expect(await violations(page)).toEqual([]);
    expect(files()).toEqual(before);
  }, 240_000);

  it("shows a screen's failed item and tables, with names as text", async () => {
    const { page, view } = await openJob(folder, "screen", "dark");
    await sees(view, "unclosed ring");
    await view.getByRole("button", { name: "Open 4/iter_3" }).click();
    await view.getByRole("button", { name: "iteration.out" }).click();
    await sees(view, "from SMILES");
    expect(await violations(page)).toEqual([]);

    await show(view, "Tables");
    for (const _ of ["ascending", "descending"])
      await view.getByRole("button", { name: "Energy (E_h)" }).click();
    expect((await firstRow(view))[0]).toBe(HOSTILE.replaceAll('"', "'"));
    expect(await view.locator("img").count()).toBe(0);
    await view.getByRole("combobox", { name: "Table" }).selectOption("All configurations");
    await view.getByLabel("E_h as").selectOption("eV");
    await sees(view, /^-137\.976\d+$/);
    expect(await violations(page)).toEqual([]);

    await show(view, "Properties");
    await view.getByRole("button", { name: /^O \// }).click();
    await sees(view, /^-5\.07054\d+$/);
    expect(await violations(page)).toEqual([]);
  });
});

describe.skipIf(lacks("chromium"))("the job view", { timeout: 120_000 }, () => {
  it("draws graphs with their words as text, flags imaginary modes, and survives damaged files", async () => {
    const folder = scratch();
    const lines = [{ name: "a < b", x: [1, 2, 3], y: [1, 4, 9] }];
    write(join(folder, "job"), {
      "job_data.json": record({ title: HOSTILE, state: "error", "error message": "it broke" }),
      "seamm.db": "not a database",
      "1/a.graph": JSON.stringify(
        plotlyFigure({ name: "a", title: "Cost in $ & time", x: { label: "t" }, y: { label: "y" }, lines }),
      ),
      "1/b.graph": HOSTILE_GRAPH,
      "1/c.graph": HOSTILE_GRAPH.slice(0, 40),
      "2/vibspectrum": SADDLE,
    });
    const { page, view } = await openJob(folder, "job", "dark");
    for (const text of [HOSTILE, "it broke", "This job has no job.out", /Cannot read seamm\.db/])
      await sees(view, text);
    await show(view, "Plots");
    await sees(view, "Cost in $ & time");
    await view.getByRole("combobox", { name: "Plot" }).selectOption("1/b.graph");
    for (const text of [
      '<a href="//example.invalid">link</a>',
      '<a href="//example.invalid">note</a>',
      HOSTILE,
    ])
      await sees(view.getByRole("figure"), text);
    expect(await view.locator("a[*|href], img, image").count()).toBe(0);
    expect(await violations(page)).toEqual([]);
    await view.getByRole("combobox", { name: "Plot" }).selectOption("1/c.graph");
    await sees(view, "Cannot read 1/c.graph");
    await show(view, "IR spectrum");
    await sees(view, "1 imaginary mode (812.5i 1/cm)");
    expect(await firstRow(view)).toEqual(["1", "-812.5 (imaginary)", "40"]);
  });

  it("follows a running job to its end, and says when there is no WebGL", async () => {
    const folder = scratch();
    const job = join(folder, "job");
    const lock = `.lock-${process.pid}-1-ab@${encodeURIComponent(hostname())}`;
    write(job, { "job_data.json": record({ state: "started" }), "job.out": "", [lock]: "" });
    const { page, view } = await openJob(folder, "job");
    for (const text of ["Running", "No structure has been saved."]) await sees(view, text);
    await writeDatabase(job, [argon(HOSTILE), { ...chain(), properties: [energy(-1.25)] }]);
    write(job, { "job_data.json": record({ state: "finished" }) });
    for (const text of ["Finished", "-1.25"]) await sees(view, text);
    await page.evaluate("HTMLCanvasElement.prototype.getContext = () => null");
    await show(view, "Structure");
    for (const text of ["The 3D view needs WebGL", "Not drawn: 1 bond", HOSTILE]) await sees(view, text);
    expect(await libraries(page)).toEqual([]);
  });

  it("sorts, searches and scrolls a table of more than 10,000 rows", async () => {
    const folder = scratch();
    const lines = Array.from({ length: 10_500 }, (_, index) => `r${index},${-index}\n`);
    write(join(folder, "job"), {
      "job_data.json": record({ state: "finished" }),
      "t.csv": `name,x\n${lines.join("")}`,
    });
    const { view } = await openJob(folder, "job");
    await show(view, "Tables");
    await view.getByRole("group", { name: "t.csv" }).press("End");
    await sees(view, /^r9999$/);
    expect(await view.locator("tr.row").count()).toBeLessThan(100);
    await view.getByRole("button", { name: "Next" }).click();
    await sees(view, /^r10000$/);
    await view.getByLabel("Sort by").selectOption("x");
    await expect.poll(() => firstRow(view), { timeout: 20_000 }).toEqual(["r10499", "-10499"]);
    await view.getByLabel("Search the rows").pressSequentially("r777");
    await sees(view, "11 of 10,500 rows");
  });
});
