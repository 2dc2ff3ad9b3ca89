import { fileURLToPath } from "node:url";
import type { Page } from "playwright-core";
import { describe, expect, it } from "vitest";
import { openMarkup } from "../../../scripts/browser.js";
import { lacks } from "../../../scripts/testing.js";

const modules = [
  "labeled-entry labeled-combobox labeled-widget field-group unit-entry unit-combobox",
  "html-label html-text scrolled-frame scrolled-label-frame",
]
  .flatMap((names) => names.split(" "))
  .map((name) => fileURLToPath(new URL(`../src/elements/${name}.ts`, import.meta.url)));

/** The markup in a form, whose events are noted in `events`. */
async function open(markup: string): Promise<Page> {
  const page = await openMarkup(`<form>${markup}<button>Go</button></form>`, modules);
  await page.evaluate(`window.events = [];
    for (const type of ["input", "change", "submit"])
      document.addEventListener(type, (event) => { events.push(type); event.preventDefault(); })`);
  return page;
}

const submitted = (page: Page): Promise<Record<string, string>> =>
  page.evaluate("Object.fromEntries(new FormData(document.forms[0]))");
const events = (page: Page): Promise<string[]> => page.evaluate("events.splice(0)");
const isValid = (page: Page): Promise<boolean> => page.evaluate("document.forms[0].checkValidity()");

async function press(page: Page, ...keys: string[]): Promise<void> {
  for (const key of keys) await page.keyboard.press(key);
}

async function typeUnit(page: Page, label: string, unit: string): Promise<void> {
  await page.getByRole("combobox", { name: `Unit of ${label}` }).press("Control+a");
  await page.keyboard.type(unit);
}

describe.skipIf(lacks("chromium"))("fields", { timeout: 60_000 }, () => {
  it("put the label on any side, offer the units given, and keep the styles of lists and fonts", async () => {
    const sides = ["left", "right", "top", "bottom"];
    const page = await open(
      `${sides.map((side) => `<seamm-labeled-entry label="${side}" label-position="${side}"></seamm-labeled-entry>`).join("")}
      <seamm-unit-entry label="E" value="1" unit="eV" units='["eV","meV"]'></seamm-unit-entry>
      <seamm-html-label value="<ol type='a'><li style='font-family: serif'>first</li></ol>"></seamm-html-label>`,
    );
    for (const side of sides) {
      const label = (await page.getByText(side, { exact: true }).boundingBox())!;
      const input = (await page.getByLabel(side).boundingBox())!;
      const holds = [
        label.x + label.width <= input.x,
        label.x >= input.x + input.width,
        label.y + label.height <= input.y,
        label.y >= input.y + input.height,
      ];
      expect(sides.filter((_, k) => holds[k])).toEqual([side]);
    }
    await page.getByRole("combobox", { name: "Unit of E" }).press("ArrowDown");
    expect(await page.getByRole("option").allInnerTexts()).toEqual(["eV", "meV"]);
    await page.addStyleTag({ content: "::part(unit-box) { display: none }" });
    expect(await page.locator("seamm-unit-entry svg").isVisible()).toBe(false);
    const style = await page
      .getByText("first")
      .evaluate((it) => [getComputedStyle(it).listStyleType, it.style.fontFamily]);
    expect(style).toEqual(["lower-alpha", "serif"]);
  });

  it("make an entry behave like a native input", async () => {
    const page = await open(
      '<fieldset><seamm-labeled-entry name="s" label="SMILES" value="C" required></seamm-labeled-entry></fieldset>',
    );
    await page.getByText("SMILES").click();
    await press(page, "End", "O", "Enter");
    await page.waitForFunction("events.includes('submit')");
    expect(await events(page)).toEqual(["input", "change", "submit"]);
    expect(await submitted(page)).toEqual({ s: "CO" });
    await page.evaluate("document.forms[0].elements.s.value = ''");
    expect(await isValid(page)).toBe(false);
    await page.evaluate("document.forms[0].reset()");
    expect(await submitted(page)).toEqual({ s: "C" });
    expect(await events(page)).toEqual([]);
    await page.evaluate("document.querySelector('fieldset').disabled = true");
    expect(await page.getByRole("textbox").isDisabled()).toBe(true);
  });

  it("work a combobox by keyboard and mouse", async () => {
    const choices = `choices='["acetone","benzene","water"]'`;
    const page =
      await open(`<seamm-labeled-combobox name="a" label="Free" value="acetone" ${choices}></seamm-labeled-combobox>
      <seamm-labeled-combobox name="b" label="Fixed" value="acetone" readonly ${choices}></seamm-labeled-combobox>`);
    await press(page, "Tab", "ArrowDown", "ArrowDown", "Escape");
    expect(await events(page)).toEqual([]);
    await press(page, "ArrowDown", "ArrowDown", "Enter");
    expect(await events(page)).toEqual(["input", "change"]);
    expect((await submitted(page)).a).toBe("benzene");
    await press(page, "Control+a", "$", "s", "Tab", "w", "Enter");
    expect(await events(page)).toEqual(["input", "input", "change", "input", "change"]);
    expect(await submitted(page)).toEqual({ a: "$s", b: "water" });
    await page.getByRole("combobox", { name: "Fixed" }).click();
    await page.getByRole("option", { name: "benzene" }).click();
    expect((await submitted(page)).b).toBe("benzene");
    expect(await page.getByRole("listbox").count()).toBe(0);
  });

  it("convert a number with its unit, and back without loss", async () => {
    const page = await open(
      '<seamm-unit-entry name="e" label="E" value="1.0" unit="E_h"></seamm-unit-entry>',
    );
    await press(page, "Tab", "Tab", "ArrowDown", "PageUp", "Enter");
    expect((await submitted(page)).e).toMatch(/^2625\.49963\d+ kJ\/mol$/);
    await typeUnit(page, "E", "nm");
    await page.getByText("nm has the wrong dimension").waitFor();
    expect(await isValid(page)).toBe(false);
    await typeUnit(page, "E", "blorp");
    await page.getByText(/unknown.*blorp/i).waitFor();
    await typeUnit(page, "E", "kcal/mol");
    expect((await submitted(page)).e).toMatch(/^627\.50947\d+ kcal\/mol$/);
    await typeUnit(page, "E", "E_h");
    expect(await submitted(page)).toEqual({ e: "1.0 E_h" });
    await typeUnit(page, "E", "kcal/mol");
    await page.getByRole("textbox").fill("2");
    await typeUnit(page, "E", "kJ/mol");
    expect(await submitted(page)).toEqual({ e: "8.368 kJ/mol" });
    await page.evaluate("document.forms[0].reset()");
    expect(await submitted(page)).toEqual({ e: "1.0 E_h" });
  });

  it("convert under a host that hands the number back in another spelling", async () => {
    const page = await open(
      '<seamm-unit-entry name="r" label="R" value="1.50" unit="nm"></seamm-unit-entry>',
    );
    await page.evaluate(
      "addEventListener('input', ({ target }) => { target.value = String(Number(target.value)); })",
    );
    await typeUnit(page, "R", "pm");
    expect(await submitted(page)).toEqual({ r: "1500 pm" });
  });

  it("tell temperatures, differences, expressions and choices apart", async () => {
    const page = await open(`<seamm-unit-entry name="t" label="T" value="298.15" unit="K"></seamm-unit-entry>
      <seamm-unit-entry name="d" label="D" value="10" unit="K" difference></seamm-unit-entry>
      <seamm-unit-entry name="x" label="X" value="=2*3" unit="ps"></seamm-unit-entry>
      <seamm-unit-entry name="w" label="W" value="5" unit="nm" dimension="eV"></seamm-unit-entry>
      <seamm-unit-combobox name="c" label="C" value="500" unit="fs" choices='["normal"]'></seamm-unit-combobox>`);
    await typeUnit(page, "D", "degC");
    expect((await submitted(page)).d).toBe("10 degC");
    for (const [label, unit] of Object.entries({ T: "degC", D: "delta_degF", X: "fs", W: "kJ/mol", C: "ps" }))
      await typeUnit(page, label, unit);
    expect(await submitted(page)).toEqual({
      t: "25 degC",
      d: "18 delta_degF",
      x: "=2*3 fs",
      w: "5 kJ/mol",
      c: "0.5 ps",
    });
    await press(page, "Shift+Tab", "ArrowDown", "Enter");
    expect((await submitted(page)).c).toBe("normal");
    expect(await page.getByRole("combobox", { name: "Unit of C" }).count()).toBe(0);
    expect(await isValid(page)).toBe(true);
    await page.getByRole("textbox", { name: "T" }).fill("1,5");
    expect(await isValid(page)).toBe(false);
  });

  it("line up their labels in a group", async () => {
    const page = await open(`<seamm-field-group><seamm-labeled-entry label="T"></seamm-labeled-entry>
      <seamm-labeled-widget label="A much longer label"><input aria-label="Inner"></seamm-labeled-widget></seamm-field-group>`);
    const lefts = (): Promise<number[]> =>
      page.locator(".content").evaluateAll((all) => all.map((part) => part.getBoundingClientRect().left));
    await expect.poll(async () => new Set(await lefts()).size, { timeout: 20_000 }).toBe(1);
    await page.getByText("A much longer label").click();
    await page.keyboard.type("x");
    expect(await page.getByLabel("Inner").inputValue()).toBe("x");
  });

  it.each(["html-label", "html-text"])("keep only formatted text in %s", async (tag) => {
    const page = await open(`<seamm-${tag}></seamm-${tag}>`);
    const requests: string[] = [];
    page.on("request", (request) => requests.push(request.url()));
    const markup = [
      '<b style="color: red; position: fixed; background: url(/a.png)" onclick="ran = 1">H<sub>2</sub>O</b>',
      '<script>ran = 1</script><style>@import "/b.css";</style><iframe src="/c"></iframe><input>',
      '<img src="/d.png" alt="plot" onerror="ran = 1"><a href="javascript:ran = 1">x</a><a href="mailto:a">y</a>',
    ].join("");
    await page
      .locator(`seamm-${tag}`)
      .evaluate((element, text) => element.setAttribute("value", text), markup);
    expect((await page.locator(".text").innerHTML()).replaceAll(/<!--.*?-->/g, "")).toBe(
      '<b style="color: red;">H<sub>2</sub>O</b>plot<a>x</a><a href="mailto:a" target="_blank" rel="noopener noreferrer">y</a>',
    );
    expect(requests.filter((url) => !url.endsWith("favicon.ico"))).toEqual([]);
  });

  it.each(["scrolled-frame", "scrolled-label-frame"])("scroll a %s by keyboard", async (tag) => {
    const page = await open(
      `<seamm-${tag} label="Runs" style="max-height: 9em">${"<p>Run</p>".repeat(40)}</seamm-${tag}>`,
    );
    await press(page, "Tab", "End");
    const frame = page.getByRole("group", { name: "Runs" });
    await expect
      .poll(() => frame.evaluate((part) => part.scrollTop), { timeout: 20_000 })
      .toBeGreaterThan(500);
  });
});
