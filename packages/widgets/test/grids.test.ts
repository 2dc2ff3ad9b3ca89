import { fileURLToPath } from "node:url";
import type { Page } from "playwright-core";
import { describe, expect, test } from "vitest";
import { openMarkup, type Theme, violations } from "../../../scripts/browser.js";
import { lacks } from "../../../scripts/testing.js";
import { TILES } from "../src/grids/periodic-layout.js";

const MODULES = ["periodic-table", "check-tree", "scrolled-columns"].map((name) =>
  fileURLToPath(new URL(`../src/elements/${name}.ts`, import.meta.url)),
);
const ITEMS = JSON.stringify([
  { id: "gases", open: true, children: [{ id: "argon", columns: { MASS: "39.95" } }, { id: "neon" }] },
  { id: "liquids", children: [{ id: "water", checked: true }, { id: "<b>oil</b>" }] },
]);
const TREE = `<seamm-check-tree id="w" name="w" label="Fluids" columns='["Mass"]' items='${ITEMS}'></seamm-check-tree>`;
const TABLE = `<seamm-scrolled-columns id="w" sortable label="Energies"
  columns='[{"title":"Name"},{"title":"|"},{"title":"Energy","align":"right"}]'
  rows='[["a",null,"-5.1"],["b",null,null],["<i>c</i>",null,"1e-3"],["d",null,-10.2],["e",null,"−7 ± 1"]]'></seamm-scrolled-columns>`;
const periodic = (attributes = ""): string =>
  `<seamm-periodic-table id="w" name="w" ${attributes}></seamm-periodic-table>`;

/** In the page, `w` is the widget, `f` its form, `s` its fieldset, and `changes` counts its events. */
async function open(markup: string, theme?: Theme): Promise<Page> {
  // Without a background, axe takes a dark page to be white.
  const page = await openMarkup(`<form id="f"><fieldset id="s">${markup}</fieldset></form>`, MODULES, theme);
  await page.evaluate("window.changes = 0; f.addEventListener('change', () => changes++)");
  return page;
}

async function press(page: Page, keys: string): Promise<void> {
  for (const key of keys.split(" ")) await page.keyboard.press(key);
}

test("the elements stand in their periods and groups", () => {
  const places = Object.fromEntries(TILES.map((tile) => [tile.symbol, [tile.number, tile.row, tile.column]]));
  expect(new Set(TILES.map(({ row, column }) => `${row} ${column}`)).size).toBe(118);
  expect(places).toMatchObject({
    He: [2, 1, 18],
    B: [5, 2, 13],
    Fe: [26, 4, 8],
    La: [57, 9, 3],
    Yb: [70, 9, 16],
  });
  expect(places).toMatchObject({
    Lu: [71, 6, 3],
    Au: [79, 6, 11],
    U: [92, 10, 6],
    Lr: [103, 7, 3],
    Og: [118, 7, 18],
  });
});

describe.skipIf(lacks("chromium"))("grids in a browser", { timeout: 90_000 }, () => {
  test("elements are chosen by clicks and keys, past disabled ones", async () => {
    const page = await open(periodic(`disabled-elements='["Li"]' colors='{"Fe":"rgb(200, 0, 0)"}'`));
    await press(page, "Tab ArrowDown Space End ArrowUp ArrowLeft Enter");
    await page.getByTitle("Lanthanum").click();
    await page.getByTitle("Gold").click();
    expect(await page.evaluate("[w.value, changes]")).toEqual([["F", "Na", "Au", "La"], 4]);
    expect(await page.locator("#Fe span").evaluate((span) => span.style.color)).toBe("rgb(200, 0, 0)");
    await page.evaluate("w.disableElements(['F', 'La']); w.enableElements(['Li'])");
    expect(await page.evaluate("[new FormData(f).get('w'), changes]")).toEqual(['["Na","Au"]', 4]);
    expect(await page.locator("button:disabled span").allTextContents()).toEqual(["F", "La"]);
    expect(await page.evaluate("f.reset(); w.value")).toEqual([]);
    expect(await page.evaluate("w.value = ['Xx']; w.validationMessage")).toContain('"Xx" is not');
  });

  test("a single choice replaces the last", async () => {
    const page = await open(periodic(`single required value='["C"]'`));
    await press(page, "Tab ArrowRight Space");
    expect(await page.evaluate("w.value")).toEqual(["N"]);
    await press(page, "Space");
    expect(await page.evaluate("w.validationMessage")).toBe("Choose an element.");
  });

  test("a branch follows its leaves, by clicks and keys", async () => {
    const page = await open(TREE);
    const liquids = page.getByRole("treeitem", { name: "liquids" });
    expect(await liquids.getAttribute("aria-checked")).toBe("mixed");
    await press(page, "Tab ArrowRight Space");
    expect(await page.evaluate("w.value")).toEqual(["argon", "water"]);
    expect(await page.getByRole("treeitem", { name: "argon 39.95" }).getAttribute("aria-level")).toBe("2");
    await press(page, "ArrowLeft ArrowLeft ArrowDown Space");
    expect(await page.evaluate("w.value")).toEqual(["argon", "water", "<b>oil</b>"]);
    await liquids.locator(".expander").click();
    expect(await page.locator(".name").allTextContents()).toEqual([
      "gases",
      "liquids",
      "water",
      "<b>oil</b>",
    ]);
    await liquids.click();
    await press(page, "w Space");
    expect(await page.evaluate("[w.value, changes]")).toEqual([["argon", "water"], 4]);
    await page.evaluate("s.disabled = true");
    await liquids.click({ force: true });
    expect(await page.evaluate("[w.value, changes]")).toEqual([["argon", "water"], 4]);
    expect(await page.evaluate("f.reset(); w.value")).toEqual(["water"]);
  });

  test("code edits a tree and its selection without events", async () => {
    const page = await open(TREE);
    const after = (code: string): Promise<unknown> => page.evaluate(`${code}; w.value`);
    expect(await after("w.value = ['gases']; w.uncheck('argon'); w.check('water')")).toEqual([
      "neon",
      "water",
    ]);
    expect(await after("w.move('water', undefined, 0)")).toEqual(["water", "neon"]);
    expect(await page.evaluate("w.selection()")).toEqual({
      selected: ["water"],
      children: { gases: { selected: ["neon"], children: {} } },
    });
    expect(await after("w.detach('gases')")).toEqual(["water"]);
    expect(await after("w.move('gases', 'liquids'); w.delete('water')")).toEqual(["neon"]);
    expect(await after("w.insert({ id: 'xenon' }, 'gases', 0); w.toggle('gases')")).toEqual([
      "xenon",
      "argon",
      "neon",
    ]);
    await expect(after("w.move('liquids', 'gases')")).rejects.toThrow("into itself");
    await expect(after("w.insert({ id: 'neon' })")).rejects.toThrow("twice");
    await page.evaluate("w.reveal('xenon')");
    expect(await page.getByText("xenon").isVisible()).toBe(true);
    expect(await after(`w.items = []; w.value = ['neon']; w.items = ${ITEMS}`)).toEqual(["neon"]);
    expect(await page.evaluate("changes")).toBe(0);
  });

  test("code reads and changes single items, and styles them by tag and column", async () => {
    const style =
      "<style>#w::part(rare) { color: rgb(1, 2, 3) } #w::part(column-1) { text-align: right }</style>";
    const page = await open(style + TREE + periodic().replace('id="w"', 'id="p"'));
    await page.evaluate(`w.heading = "Fluid"; w.check("neon");
      w.setItem("argon", { label: "Ar", columns: { Phase: "gas" }, tags: ["rare"] });
      w.addEventListener("dblclick", (event) => { window.seen = w.itemFor(event)?.id; });`);
    expect(await page.evaluate('w.item("argon")')).toEqual({
      id: "argon",
      label: "Ar",
      columns: { mass: "39.95", phase: "gas" },
      tags: ["rare"],
      checked: false,
      parent: "gases",
      index: 0,
      state: "unchecked",
    });
    expect(
      await page.evaluate('[w.item("gases").state, w.item("liquids").index, w.item("no"), w.focusedId]'),
    ).toEqual(["mixed", 1, undefined, undefined]);
    expect(await page.evaluate('[w.leafIds("gases"), w.leafIds().length, w.taggedIds("rare")]')).toEqual([
      ["argon", "neon"],
      4,
      ["argon"],
    ]);
    const row = page.getByRole("treeitem", { name: "Ar 39.95" });
    expect(
      await row.evaluate((it) => [getComputedStyle(it).color, getComputedStyle(it.children[1]!).textAlign]),
    ).toEqual(["rgb(1, 2, 3)", "right"]);

    await page.evaluate('w.focusItem("water")');
    await press(page, "Space");
    expect(await page.evaluate("[w.focusedId, w.value]")).toEqual(["water", ["neon"]]);
    await row.dblclick();
    expect(await page.evaluate("seen")).toBe("argon");
    await page.getByText("Fluid", { exact: true }).dblclick();
    await page.evaluate('w.detach("argon")');
    expect(await page.evaluate('[seen, w.item("argon").index, w.focusedId]')).toEqual([
      undefined,
      -1,
      undefined,
    ]);
    expect(await page.evaluate("[p.elements.length, p.elements[25], p.elements.at(-1)]")).toEqual([
      118,
      "Fe",
      "No",
    ]);
  });

  test("columns sort numbers as numbers, and grow and shrink", async () => {
    const page = await open(TABLE);
    const names = (): Promise<string[]> => page.locator(".row td:first-child").allTextContents();
    await page.getByRole("button", { name: "Energy" }).click();
    expect(await names()).toEqual(["d", "e", "a", "<i>c</i>", "b"]);
    await press(page, "Enter");
    expect(await names()).toEqual(["<i>c</i>", "a", "e", "d", "b"]);
    await press(page, "Space");
    expect(await names()).toEqual(["a", "b", "<i>c</i>", "d", "e"]);
    await page.evaluate(
      "w.setCell(5, 3, document.createElement('input')); w.deleteRow(0); w.deleteColumn(1)",
    );
    expect(await page.locator(".row:nth-child(5) td:nth-child(3) input").count()).toBe(1);
  });

  test("of 10,000 rows only those in view are drawn", async () => {
    const page = await open(TABLE);
    await page.evaluate("w.rows = Array.from({ length: 10000 }, (_, i) => ['row ' + i, null, -i])");
    await press(page, "Tab End");
    const [frame, last] = [page.locator(".frame"), page.getByText("row 9999")];
    const box = (await frame.boundingBox())!;
    await expect
      .poll(
        async () => {
          const { y, height } = (await last.boundingBox())!;
          return Math.abs(y + height - box.y - box.height);
        },
        { timeout: 20_000 },
      )
      .toBeLessThan(3);
    expect(await page.locator(".row").count()).toBeLessThan(50);
    expect((await page.locator("thead").boundingBox())!.y - box.y).toBeCloseTo(1, 0);
    await page.getByRole("button", { name: "Energy" }).click();
    expect(await page.locator('[aria-rowindex="2"]').textContent()).toContain("row 9999");
    await page.evaluate("w.rows = w.rows.slice(0, 3)");
    expect(await page.locator("tbody tr").count()).toBe(3);
  });

  test.each(["light", "dark"] as const)("axe finds nothing in the %s theme", async (theme) => {
    const page = await open(periodic(`value='["C"]' disabled-elements='["Og"]'`) + TREE + TABLE, theme);
    expect(await violations(page)).toEqual([]);
  });
});
