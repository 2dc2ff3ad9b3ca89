import { readdirSync, readFileSync } from "node:fs";
import { fileURLToPath } from "node:url";
import {
  describeStep,
  type FieldDescription,
  type Fields,
  type Flowchart,
  type Node,
  Parameters,
  parseFlowchart,
  type StepDefinition,
  type Stored,
  toValue,
} from "@seamm-ts/seamm-core";
import { discoverSteps } from "@seamm-ts/seamm-core/node";
import { describe, expect, it } from "vitest";
import { violations } from "../../../scripts/browser.js";
import { hasReference, lacks, reference } from "../../../scripts/testing.js";
import { outlineOf } from "../src/form/outline.js";
import { FormDriver } from "./form-driver.js";

const registry = discoverSteps({ cwd: fileURLToPath(new URL("../../cli", import.meta.url)) });
const steps = (await Promise.all(
  registry.entries().map((it) => registry.load(it.namespace, it.name)),
)) as StepDefinition[];
const named = (name: string): StepDefinition => steps.find((step) => step.name === name)!;
const bare = (value: unknown): Stored => ({ value: toValue(value), units: null });

/** Settings with which a parameter applies. */
function enabling(fields: Fields, name: string): [string, Stored][] {
  return Object.entries(fields[name]!.description.when ?? {}).flatMap(([other, test]) => {
    const { key = other, choices = {} } = fields[other]!.description;
    const value = "not" in test ? Object.keys(choices).find((it) => !test.not.includes(it)) : test[0];
    return [...enabling(fields, other), [key, fields[other]!.encode(value as never)]] as [string, Stored][];
  });
}

/** What to type, what a file must then hold, and what the step must see. */
function trial({
  kind,
  choices = {},
  default: usual,
  min = 0,
  max = 100,
}: FieldDescription): [string, string, unknown] | undefined {
  if (kind === "text") return ["some text", "some text", "some text"];
  if (kind === "flag") return usual ? ["FALSE", "no", false] : ["True", "yes", true];
  if (kind === "choice") {
    const [name, text] = Object.entries(choices).findLast(([name]) => name !== usual)!;
    return [text.toUpperCase(), text, name];
  }
  const number = Math.min(min + (kind === "integer" ? 7 : 0.0625), max);
  return ["integer", "number", "quantity"].includes(kind) ? [`${number}`, `${number}`, number] : undefined;
}

it("gives each field of a built-in step a label of its own among those beside it", () => {
  expect(steps.length).toBeGreaterThan(20);
  for (const step of steps) {
    const { rows } = outlineOf(describeStep(step).parameters, () => undefined);
    expect(new Set(rows.map(({ label }) => label)).size, step.name).toBe(rows.length);
  }
});

describe.skipIf(!hasReference)("the flowcharts of Python SEAMM", () => {
  it("get no complaint from a field that the step would not make", () => {
    const nodes = (chart: Flowchart): Node[] =>
      chart.nodes.flatMap((node) => [node, ...(node.subflowchart ? nodes(node.subflowchart) : [])]);
    let count = 0;
    for (const file of readdirSync(reference(), { recursive: true, encoding: "utf8" }).filter((it) =>
      it.endsWith(".flow"),
    )) {
      for (const node of nodes(parseFlowchart(readFileSync(reference(file), "utf8")))) {
        for (const step of steps.filter(({ name }) => name === node.name)) {
          const refused = node.parameters
            .resolve(step.parameters ?? {}, () => undefined)
            .problems.map((it) => it.parameter);
          const { rows } = outlineOf(describeStep(step).parameters, (key) => node.parameters.get(key));
          const wrong = rows.filter(
            ({ key, field, problem }) =>
              problem && !field.editor && key !== "results" && !refused.includes(key),
          );
          expect(wrong, file).toEqual([]);
          count++;
        }
      }
    }
    expect(count).toBeGreaterThan(50);
  });
});

describe.skipIf(lacks("chromium"))("the dialogs of the built-in steps", { timeout: 180_000 }, () => {
  it("write what each step reads back", async () => {
    const form = await FormDriver.open();
    const tried = new Set<string>();
    for (const step of steps) {
      const fields = step.parameters ?? {};
      await form.show(step);
      expect((await form.state()).problem, step.name).toBe("");
      for (const [name, { description }] of Object.entries(fields)) {
        const [typed, written, seen] = trial(description) ?? [];
        // Steps share many of their parameters.
        const identity = JSON.stringify([name, description]);
        if (typed === undefined || tried.has(identity)) continue;
        tried.add(identity);
        const key = description.key ?? name;
        await form.show(step, enabling(fields, name));
        await form.page.locator(`[data-key="${key}"]`).locator("input, textarea").first().fill(typed);
        await form.page.keyboard.press("Tab");
        const { stored, values, changed, problem } = await form.state();
        expect([changed, stored[key], values[name], problem], `${step.name}: ${key}`).toEqual([
          [key],
          written,
          seen,
          "",
        ]);
      }
    }
    expect(tried.size).toBeGreaterThan(150);
  });

  it("read differences of temperature as differences", () => {
    for (const [step, name, settings] of [
      ["Thermal Conductivity", "deltaT", { approach: bare("Heat Removal / Addition") }],
      ["NVT", "window", { thermostat: bare("velocity rescaling") }],
    ] as const) {
      const parameters = new Parameters(Object.entries(settings)).set(name, "10", "degC");
      expect(parameters.resolve(named(step).parameters!, () => undefined).values[name]).toBe(10);
    }
  });

  it("edit Packmol's molecules, a table's columns, a loop's values and the accuracies of a run", async () => {
    const form = await FormDriver.open();
    await form.show(named("Packmol"));
    await form.click("Add to Molecules");
    await form.type("Definition of Molecules 1", "CCO");
    await form.type("Count of Molecules 1", "$n");
    expect((await form.state()).stored.molecules).toEqual([
      { component: "fluid", source: "SMILES", definition: "CCO", count: "$n" },
    ]);

    await form.show(named("Table"));
    await form.assign({ tables: ["energies"] });
    await form.choose("Table name", "energies");
    await form.click("Add to Columns");
    await form.type("Name of Columns 1", "E");
    await form.choose("Type of Columns 1", "float");
    expect((await form.state()).values).toMatchObject({
      name: "energies",
      columns: [{ name: "E", type: "float", default: "" }],
    });

    await form.show(named("Loop"));
    await form.choose("Loop", "Foreach");
    await form.type("Values", "a 'b c'");
    expect((await form.state()).values).toMatchObject({ type: "each", values: "a 'b c'" });

    await form.show(named("NVT"), [["control_properties", bare({})]]);
    await form.choose("Run control", "Until properties converge to the requested accuracy.");
    await form.field("Property to add").selectOption("T");
    await form.click("Add property");
    await form.type("Accuracy of T", "$accuracy");
    const { parameters, stored, problem } = await form.state();
    expect([stored.control_properties, problem]).toEqual([[["T", ["$accuracy", "%"]]], ""]);
    expect(parameters.resolve(named("NVT").parameters!, () => 0.5).values.accuracies).toEqual([
      ["T", [0.5, "%"]],
    ]);
  });

  it("offer only the solvents and results that xTB's method gives", async () => {
    const form = await FormDriver.open();
    await form.show(named("Optimization"), [["method", bare("GFN-FF")]]);
    const offersEthanol = async (model: string): Promise<boolean> => {
      await form.choose("Solvation model", model);
      await form.field("Solvent").press("ArrowDown");
      const solvents = await form.page.getByRole("option").allTextContents();
      await form.page.keyboard.press("Escape");
      return solvents.includes("ethanol");
    };
    expect([await offersEthanol("ALPB"), await offersEthanol("GBSA")]).toEqual([true, false]);
    await form.click("Results", "tab");
    const names = await form.page.getByRole("rowheader").allTextContents();
    expect([names.includes("Total energy"), names.includes("HOMO energy")]).toEqual([true, false]);
  });

  it.each(["light", "dark"] as const)(
    "edit the control variables, and pass an audit when %s",
    async (theme) => {
      const form = await FormDriver.open(theme);
      const old = { optional: "No", type: "int", nargs: "3 values", choices: "[]", extra: 1 };
      await form.show(named("Parameters"), [["variables", bare({ n: old, last: {} })]]);
      expect((await form.state()).problem).toBe("");
      await form.click("Edit n");
      await form.field("Name").fill("last");
      await form.click("Done");
      expect((await form.state()).problem).toBe("last is in use. Choose another name.");
      await form.type("Name", "--size");
      await form.click("Add variable");
      await form.type("Name", "T");
      await form.choose("Number of values", "a fixed number of values");
      await form.type("How many", "3");
      await form.type("Default", "1 2");
      expect((await form.state()).problem).toBe("T: Give 3 values, or none.");
      expect(await violations(form.page)).toEqual([]);
      await form.type("Default", "1 2 1");
      await form.choose("Type", "bool");
      await form.field("Default").waitFor({ state: "detached" });
      expect((await form.state()).stored.variables).toMatchObject({ T: { default: "" } });
      await form.choose("Type", "str");
      await form.type("Choices", "1 2 'a b'");
      await form.click("Done");
      await form.click("Remove last");
      const { stored, values, problem } = await form.state();
      expect(Object.entries(stored.variables!)).toEqual([
        ["size", old],
        [
          "T",
          {
            optional: "Yes",
            type: "str",
            nargs: 3,
            overwrite: "No",
            default: "1 2 1",
            choices: ["1", "2", "a b"],
            help: "",
          },
        ],
      ]);
      expect([problem, (values.variables as Map<string, object>).get("T")]).toMatchObject([
        "",
        { nargs: 3, optional: true },
      ]);
    },
  );
});
