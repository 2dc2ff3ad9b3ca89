import {
  anyValue,
  choice,
  defineStep,
  dictionary,
  flag,
  integer,
  list,
  number,
  optional,
  quantity,
  record,
  type Stored,
  text,
  toValue,
} from "@seamm-ts/seamm-core";
import { describe, expect, it } from "vitest";
import { violations } from "../../../scripts/browser.js";
import { lacks } from "../../../scripts/testing.js";
import { FormDriver } from "./form-driver.js";

/** A stranger's step, with every kind of parameter and no interface code. */
const anneal = defineStep({
  name: "Anneal",
  description: "Cools a mixture.",
  parameters: {
    thermostat: choice(
      { nose: "Nose-Hoover", langevin: "Langevin" },
      { aliases: { stochastic: "langevin" } },
    ),
    start: quantity(600, "K", { above: 0, help: "The first temperature." }),
    drop: quantity(10, "K", { difference: true }),
    seed: integer({ default: "random", words: ["random"], min: 1, when: { thermostat: ["langevin"] } }),
    hold: optional(quantity(5, "ps")),
    quench: flag({ group: "At the end" }),
    maxSteps: number({ default: 10, when: { quench: [true] } }),
    note: text({ literal: true }),
    tag: anyValue(),
    stages: list(record({ name: text(), T: quantity(300, "K"), label: optional(text()) }), { group: "More" }),
    weights: dictionary(number({ default: 1 })),
    box: record({ side: number({ default: 2 }) }),
    keywords: list(text({ words: ["PRECISE"] }), { key: "extra keywords", editor: "keywords" }),
  },
  results: {
    E: { description: "energy", units: "kJ/mol", property: "energy#Anneal" },
    n: { description: "number of stages", type: "int" },
    Eq: { description: "quenched energy", units: "kJ/mol", when: { quench: [true] } },
  },
  run() {},
});

const bare = (value: unknown): Stored => ({ value: toValue(value), units: null });

async function open(
  changes: Record<string, Stored> = {},
  ...page: Parameters<typeof FormDriver.open>
): Promise<FormDriver> {
  const form = await FormDriver.open(...page);
  await form.show(anneal.definition, new Map([...anneal().parameters, ...Object.entries(changes)]));
  return form;
}

describe.skipIf(lacks("chromium"))("the parameter form", { timeout: 120_000 }, () => {
  it("changes only what the user edits, and says so", async () => {
    const form = await open({
      stranger: bare({ a: [1] }),
      start: { value: "25 degC", units: "K" },
      tag: bare(["a b", 2]),
    });
    expect(await form.field("Start").inputValue()).toBe("25");
    expect(await form.field("Unit of Start").inputValue()).toBe("degC");
    expect(await form.field("Tag").inputValue()).toBe("=['a b', 2]");
    expect(await form.state()).toMatchObject({ changed: [], events: [], problem: "" });
    await form.type("Thermostat", "LANGEVIN");
    const { changed, stored, events } = await form.state();
    expect([changed, stored.thermostat, events[0], events.at(-1)]).toEqual([
      ["thermostat"],
      "Langevin",
      "input",
      "change",
    ]);
  });

  it("shows a dependent field under its controller while it may apply, and keeps its value", async () => {
    const form = await open({ thermostat: bare("stochastic") });
    const labels = form.page.locator("[part=label]");
    expect((await labels.allTextContents()).slice(0, 3)).toEqual(["Thermostat", "Seed", "Start"]);
    const [parent, child] = [await labels.nth(0).boundingBox(), await labels.nth(1).boundingBox()];
    expect(child!.x).toBeGreaterThan(parent!.x);
    expect((await form.field("Seed").boundingBox())!.x).toBeCloseTo(
      (await form.field("Start").boundingBox())!.x,
      0,
    );
    await form.type("Seed", "0");
    await form.choose("Thermostat", "Nose-Hoover");
    await form.field("Seed").waitFor({ state: "detached" });
    expect(await form.state()).toMatchObject({ stored: { seed: "0" }, problem: "" });
    await form.assign({ variables: ["kind", "T"] });
    await form.type("Thermostat", "$k");
    await form.choose("Thermostat", "$kind");
    expect(await form.field("Seed").inputValue()).toBe("0");
  });

  it("checks each value as the step would", async () => {
    const form = await open();
    for (const [name, wrong, message, right] of [
      ["Start", "-5", /above 0 K, not -5/, "$T + 1"],
      ["Start", "=2 *", /expected a value/, "300"],
      ["Start", "", /Enter a value/, "300"],
      ["Unit of Start", "ps", /wrong dimension/, "K"],
      ["Quench", "perhaps", /yes or no/, "Y"],
      ["Max steps", "1,5", /a number/, "1.5"],
    ] as const) {
      await form.type(name, wrong);
      expect((await form.state()).problem).toMatch(message);
      await form.page.getByText(message).waitFor();
      await form.type(name, right);
      expect((await form.state()).problem).toBe("");
    }
    await form.type("Note", "$5 +");
    expect(await form.state()).toMatchObject({
      problem: "",
      stored: { quench: "yes" },
      values: { note: "$5 +" },
    });
  });

  it("converts temperatures and their differences", async () => {
    const form = await open();
    await form.choose("Unit of Start", "degC");
    await form.type("Unit of Drop", "degC");
    expect(await form.state()).toMatchObject({
      stored: { start: "326.85", drop: "10.0" },
      values: { start: expect.closeTo(600, 9), drop: 10 },
    });
    await form.choose("Unit of Drop", "delta_degF");
    expect(await form.state()).toMatchObject({
      stored: { drop: "18" },
      values: { drop: expect.closeTo(10, 12) },
    });
    await form.type("Start", "212 degF");
    expect((await form.state()).parameters.get("start")).toEqual({ value: "212", units: "degF" });
  });

  it("leaves out a blank optional value, and keeps its unit for the next number", async () => {
    const form = await open({ hold: { value: 2, units: "ns" } });
    await form.type("Hold", "");
    expect((await form.state()).stored).not.toHaveProperty("hold");
    await form.type("Hold", "3");
    expect((await form.state()).values.hold).toBe(3000);
  });

  it("edits lists, records, dictionaries and keywords", async () => {
    const form = await open({
      stages: bare('[{"name": "a", "colour": "red"}, {"name": "b"}]'),
      weights: bare({ x: 1, y: 2 }),
    });
    await form.click("Remove Stages 2");
    await form.type("T of Stages 1 (K)", "25 degC");
    await form.click("Add to Stages");
    await form.type("Name of Stages 2", "c");
    await form.type("Name of Weights 1", "y");
    await form.type("Name of Weights 1", "z");
    await form.type("Weights 2", "2.5");
    await form.type("Side", "4");
    await form.click("Add to input", "tab");
    await form.click("Add keyword");
    await form.page.keyboard.type("PRE");
    await form.page.keyboard.press("Tab");
    const { stored, values } = await form.state();
    expect(stored.stages).toEqual([
      { name: "a", colour: "red", T: "25 degC" },
      { name: "c", T: 300 },
    ]);
    expect(values).toMatchObject({
      stages: [{ T: 298.15 }, { T: 300 }],
      box: { side: 4 },
      keywords: ["PRECISE"],
    });
    expect([...(values.weights as Map<string, number>)]).toEqual([
      ["z", 1],
      ["y", 2.5],
    ]);
  });

  it("takes an expression for a whole list, and keeps what it cannot show", async () => {
    const form = await open({ weights: bare("[1,"), start: bare({ a: 1 }) });
    await form.click("Use an expression for Stages");
    await form.type("Stages", "$stages");
    expect(await form.field("Weights").inputValue()).toBe("[1,");
    expect(await form.state()).toMatchObject({
      changed: ["stages"],
      stored: { stages: "$stages" },
      problem: expect.stringMatching(/^Start/),
    });
  });

  it("sends results where the user says, and leaves out those that go nowhere", async () => {
    const form = await open({
      results: bare({ E: { property: "mine" }, Eq: { json: true }, gone: { json: true } }),
    });
    await form.assign({ tables: ["old"] });
    await form.click("Results", "tab");
    await form.click("Remove gone");
    expect(await form.page.getByRole("rowheader").allTextContents()).toEqual(["Energy", "Number of stages"]);
    await form.click("Save energy in the database", "checkbox");
    await form.choose("Units of energy", "eV");
    expect((await form.state()).stored.results).toEqual({ Eq: { json: true } });
    await form.type("Table for energy", "new");
    await form.field("Table for number of stages").press("ArrowDown");
    expect(await form.page.getByRole("option").allTextContents()).toEqual(["old", "new"]);
    await form.page.keyboard.press("Escape");
    await form.type("Variable for number of stages", "n");
    await form.click("Save number of stages as JSON", "checkbox");
    await form.click("Save energy in the database", "checkbox");
    expect((await form.state()).stored.results).toEqual({
      E: { property: "energy#Anneal", table: "new", column: "E", units: "eV" },
      n: { variable: "n", json: true },
      Eq: { json: true },
    });
    await form.type("Units of energy", "K");
    expect((await form.state()).problem).toBe("Results: E: Use a unit such as kJ/mol.");
  });

  it.each(["light", "dark"] as const)(
    "shows its host's problems, and passes an audit of each tab when %s",
    async (theme) => {
      const form = await open(
        { stages: bare([{ T: "hot" }]), weights: bare({ x: 1 }) },
        theme,
        '<p slot="flowchart">Inner steps</p>',
      );
      const problems = [
        { parameter: "start", message: "too <b>hot</b>" },
        { parameter: "seed", message: "unused" },
      ];
      await form.assign({ problems });
      await form.page.locator("[data-key=start]").getByText("Too <b>hot</b>").waitFor();
      await form.page.getByRole("status").getByText("seed: unused").waitFor();
      await form.click("Parameters", "tab");
      for (const name of ["Parameters", "Flowchart", "Results", "Add to input"]) {
        await form.page.getByRole("tabpanel", { name }).waitFor();
        expect(await form.page.getByText("Inner steps").isVisible()).toBe(name === "Flowchart");
        expect(await violations(form.page)).toEqual([]);
        await form.page.keyboard.press("ArrowRight");
      }
    },
  );
});
