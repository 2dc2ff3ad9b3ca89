import { fileURLToPath } from "node:url";
import { describeStep, Parameters, type StepDefinition, type Stored, toPlain } from "@seamm-ts/seamm-core";
import type { Locator, Page } from "playwright-core";
import { openMarkup, type Theme } from "../../../scripts/browser.js";
import type { remote as pageSide } from "./form-page.js";
import { pack, unpack } from "./packed.js";

declare const remote: typeof pageSide;

/** A parameter form in a page, with what a test does to it. */
export class FormDriver {
  #definition: StepDefinition | undefined;

  private constructor(readonly page: Page) {}

  static async open(theme: Theme = "light", content = ""): Promise<FormDriver> {
    const script = fileURLToPath(new URL("form-page.ts", import.meta.url));
    return new FormDriver(
      await openMarkup(`<seamm-parameter-form>${content}</seamm-parameter-form>`, [script], theme),
    );
  }

  async show(
    definition: StepDefinition,
    parameters: Iterable<readonly [string, Stored]> = [],
  ): Promise<void> {
    this.#definition = definition;
    const entries = [...parameters].map(([key, { value, units }]) => [key, pack(value), units]);
    await this.page.evaluate(([step, entries]) => remote.show(JSON.parse(step), entries as never), [
      JSON.stringify(describeStep(definition)),
      entries,
    ] as const);
  }

  async assign(properties: object): Promise<void> {
    await this.page
      .locator("seamm-parameter-form")
      .evaluate((form, it) => void Object.assign(form, it), properties);
  }

  field(name: string): Locator {
    return this.page
      .getByRole("combobox", { name, exact: true })
      .or(this.page.getByRole("textbox", { name, exact: true }));
  }

  async type(name: string, text: string): Promise<void> {
    await this.field(name).press("ControlOrMeta+a");
    await this.page.keyboard.press("Delete");
    await this.page.keyboard.type(text);
    await this.page.keyboard.press("Tab");
  }

  async choose(name: string, option: string): Promise<void> {
    await this.field(name).press("ArrowDown");
    await this.page.getByRole("option", { name: option, exact: true }).click();
  }

  click(name: string, role: "button" | "tab" | "checkbox" = "button"): Promise<void> {
    return this.page.getByRole(role, { name, exact: true }).click();
  }

  /** The form's state: `stored` is what a file would hold, and `values` what the step would see. */
  async state() {
    const { entries, ...rest } = await this.page.evaluate(() => remote.read());
    const parameters = new Parameters(
      entries.map(([key, value, units]) => [key, { value: unpack(value), units }]),
    );
    const stored = Object.fromEntries([...parameters].map(([key, { value }]) => [key, toPlain(value)]));
    const { values } = parameters.resolve(this.#definition?.parameters ?? {}, () => undefined);
    return { ...rest, parameters, stored, values };
  }
}
