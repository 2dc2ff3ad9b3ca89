import { fileURLToPath } from "node:url";
import fc from "fast-check";
import type { Page } from "playwright-core";
import { describe, expect, test } from "vitest";
import { openMarkup, type Theme, violations } from "../../../scripts/browser.js";
import { lacks } from "../../../scripts/testing.js";
import { accuracyProblem } from "../src/lists/accuracy.js";
import { joinKeyword, splitKeyword } from "../src/lists/keyword-text.js";

const modules = ["keywords", "search-criteria", "property-table"].map((name) =>
  fileURLToPath(new URL(`../src/elements/${name}.ts`, import.meta.url)),
);
const keywords = {
  CHARGE: { description: "Charge", "takes values": true, default: 0 },
  GRADIENTS: { description: "Print gradients" },
  GRAPH: { description: "Write orbitals" },
  OPEN: { "takes values": 2, format: "{}({})" },
};
const properties = {
  density: { description: "Mass density", units: "g/mL" },
  P: { description: "Pressure", units: "atm", accuracy: "10 bar" },
};

function tag(name: string, attributes: Record<string, unknown>): string {
  const text = Object.entries(attributes).map(([key, value]) => `${key}='${JSON.stringify(value)}'`);
  return `<seamm-${name} id="it" name="it" ${text.join(" ")}></seamm-${name}>`;
}
const open = (body: string, theme?: Theme): Promise<Page> =>
  openMarkup(`<form>${body}</form>`, modules, theme);
const submitted = async (page: Page): Promise<unknown> =>
  JSON.parse(await page.evaluate("new FormData(document.forms[0]).get('it')"));
const message = (page: Page): Promise<string> => page.evaluate("it.validationMessage");
const focused = (page: Page): Promise<string> => page.evaluate("it.shadowRoot.activeElement.ariaLabel");

test("a keyword and its value survive joining and splitting", () => {
  fc.assert(
    fc.property(fc.constantFrom("CHARGE", "OPEN", "other", "constructor"), fc.string(), (name, argument) => {
      expect(splitKeyword(joinKeyword(name, argument, keywords), keywords)).toEqual([name, argument]);
    }),
  );
});

test("an accuracy is a finite decimal number above 0, or an expression", () => {
  expect(["1e-3", ".5", 2, "$x"].map(accuracyProblem)).toEqual(["", "", "", ""]);
  for (const bad of ["", "0", "-1", "0x10", "1,5", "1e999", "1 K"]) expect(accuracyProblem(bad)).not.toBe("");
});

describe.skipIf(lacks("chromium"))("lists in a browser", { timeout: 60_000 }, () => {
  test("Tab completes a keyword, and is never trapped", async () => {
    const page = await open(tag("keywords", { metadata: keywords }));
    const add = async (text: string, ...keys: string[]): Promise<void> => {
      await page.getByRole("button", { name: "Add keyword" }).click();
      await page.keyboard.type(text);
      for (const key of keys) await page.keyboard.press(key);
    };
    await add("ch", "Tab");
    expect(await focused(page)).toBe("Value of CHARGE");
    await add("G", "Tab");
    expect(await focused(page)).toBe("Keyword 2");
    await page.keyboard.press("Tab");
    expect(await focused(page)).toBe("Remove GRA");
    await add("", "Tab");
    expect(await focused(page)).toBe("Remove keyword 3");
    await add("zz", "Tab");
    expect(await focused(page)).toBe("Remove zz");
    await add("G", "ArrowDown", "ArrowDown", "Enter", "Tab");
    await add("CH", "Escape", "Tab");
    await add("G");
    await page.getByRole("option", { name: "GRADIENTS" }).click();
    await add("OP", "Tab", "2");
    await add("CHARGE=3", "Tab");
    expect(await submitted(page)).toEqual([
      "CHARGE=0",
      "GRA",
      "zz",
      "GRAPH",
      "CH",
      "GRADIENTS",
      "OPEN(2)",
      "CHARGE=3",
    ]);
    expect(await page.getByText("Unknown keyword").count()).toBe(3);
  });

  test("stored keywords are kept to the letter, and come back on a reset", async () => {
    const value = ["A=b=c", "OPEN(2,2)", "CHAR", "CHARGE", "OPEN=1"];
    const page = await open(tag("keywords", { value, metadata: keywords }));
    expect(await page.getByLabel("Value of A").inputValue()).toBe("b=c");
    expect(await page.getByLabel("Value of OPEN").first().inputValue()).toBe("2,2");
    await page.getByLabel("Keyword 3").press("Tab");
    await page.getByLabel("Remove A").click();
    expect(await submitted(page)).toEqual(value.slice(1));
    expect(await focused(page)).toBe("Remove OPEN");
    await page.evaluate("document.forms[0].reset()");
    expect(await submitted(page)).toEqual(value);
    await page.evaluate("it.disabled = true");
    expect(await page.getByLabel("Keyword 1").isDisabled()).toBe(true);
  });

  test("a criterion shows only the parts that apply, and fits the operator to the field", async () => {
    const operators = { mass: ["<", "between"], name: ["is"] };
    const page = await open(
      tag("criterion", { value: ["with", "mass", "<", "1", ""], fields: ["mass", "name"], operators }),
    );
    await page.getByLabel("Operator").press("ArrowDown");
    await page.getByLabel("Second value").pressSequentially("20");
    expect(await submitted(page)).toEqual(["with", "mass", "between", "1", "20"]);
    await page.getByLabel("Field").press("ArrowDown");
    expect(await submitted(page)).toEqual(["with", "name", "is", "1", ""]);
    expect(await page.getByLabel("Second value").count()).toBe(0);
  });

  test("search criteria are invalid until their parentheses balance", async () => {
    const page = await open(tag("search-criteria", { inclusions: ["with", "(", ")"], fields: ["name"] }));
    await page.evaluate(
      "window.parts = []; it.addEventListener('seamm-part', (event) => parts.push(event.detail))",
    );
    const add = page.getByRole("button", { name: "Add criterion" });
    await add.click();
    await page.keyboard.press("ArrowDown");
    expect(await message(page)).toBe("The ( in row 1 is never closed.");
    await add.click();
    await page.getByLabel("Value").press("x");
    await add.click();
    await page.keyboard.press("End");
    expect(await message(page)).toBe("");
    expect(await submitted(page)).toEqual([
      ["(", "", "", "", ""],
      ["with", "name", "is", "x", ""],
      [")", "", "", "", ""],
    ]);
    expect(await page.evaluate("parts[1]")).toEqual({ row: 1, part: "value" });
    const [outer, inner] = await Promise.all(
      [0, 1].map((row) => page.getByLabel("Inclusion").nth(row).boundingBox()),
    );
    expect(inner!.x).toBeGreaterThan(outer!.x);
    await page.getByLabel("Remove row 1").click();
    expect(await message(page)).toBe("The ) in row 2 has no ( before it.");
    await page.addStyleTag({ content: "#it::part(operator) { display: none }" });
    expect([
      await page.getByLabel("Operator").isVisible(),
      await page.getByLabel("Field").isVisible(),
    ]).toEqual([false, true]);
  });

  test("an accuracy is in % or in a unit of the property's dimension", async () => {
    const page = await open(tag("property-table", { metadata: properties }));
    const add = page.getByRole("button", { name: "Add property" });
    await add.click();
    expect(await focused(page)).toBe("Accuracy of density");
    await add.click();
    expect(await submitted(page)).toEqual([
      ["density", ["0.1", "%"]],
      ["P", ["10", "bar"]],
    ]);
    expect(await message(page)).toBe("");
    for (const unit of ["K", "", "nonsense"]) {
      await page.getByLabel("Unit of density").fill(unit);
      expect(await message(page)).toBe("density: Use % or a unit like g/mL.");
    }
    await page.getByLabel("Unit of density").fill("kg/m^3");
    await page.getByLabel("Accuracy of P").fill("0");
    expect(await message(page)).toBe("P: Enter a number above 0.");
    await page.getByLabel("Remove P").click();
    expect(await submitted(page)).toEqual([["density", ["0.1", "kg/m^3"]]]);
    expect(await page.getByLabel("Property to add").inputValue()).toBe("P");
  });

  test.each(["light", "dark"] as const)("axe finds nothing in the %s theme", async (theme) => {
    const body = [
      tag("property-table", { metadata: properties, value: [["density", [1, "K"]]] }),
      tag("search-criteria", {
        fields: ["mass"],
        value: [
          ["(", "", "", "", ""],
          ["with", "mass", "between", "1", "2"],
        ],
      }),
      tag("keywords", { metadata: keywords, value: ["CHARGE=1", "odd", "GRA"] }),
    ];
    const page = await open(body.join("").replaceAll('id="it"', ""), theme);
    await page.getByLabel("Keyword 3").press("ArrowDown");
    expect(await page.getByRole("listbox").isVisible()).toBe(true);
    expect(await violations(page)).toEqual([]);
  });
});
