// The editor in Chromium, on a scratch folder.
import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import type { Locator, Page } from "playwright-core";
import { openPage, type Theme } from "../../../scripts/browser.js";
import { scratch } from "../../../scripts/testing.js";
import { serveScratch } from "./server-support.js";

export class EditorPage {
  constructor(
    readonly page: Page,
    readonly folder: string,
  ) {}

  /** Opens the first of the files. */
  static async open(files: Record<string, string> = {}, theme?: Theme): Promise<EditorPage> {
    const folder = scratch();
    for (const [name, text] of Object.entries(files)) writeFileSync(join(folder, name), text);
    const [, { url }] = await serveScratch({ folder, flow: Object.keys(files)[0] });
    const editor = new EditorPage(await openPage(url, theme), folder);
    await editor.box("Start").waitFor();
    return editor;
  }

  box(title: string): Locator {
    return this.page
      .locator(".box")
      .filter({ has: this.page.locator(".title").getByText(title, { exact: true }) });
  }

  button(name: string): Locator {
    return this.page.getByRole("button", { name, exact: true });
  }

  /** The input of a parameter in the open dialog. */
  field(key: string): Locator {
    return this.page.locator(`seamm-parameter-form [data-key="${key}"] input`).first();
  }

  /** The numbers and titles of the steps, as they are drawn. */
  readonly steps = (): Promise<string> =>
    this.page.locator(".box .head").evaluateAll((heads) =>
      heads
        .map((head) =>
          [".number", ".title"]
            .map((part) => head.querySelector(part)?.textContent)
            .join(" ")
            .trim(),
        )
        .join(", "),
    );

  async press(...keys: string[]): Promise<void> {
    for (const key of keys) await this.page.keyboard.press(key);
  }

  /** Waits until the flowchart has been saved under this name, and gives the file's text. */
  async saved(name: string): Promise<string> {
    await this.page.getByText(`Saved ${name}`).waitFor();
    return this.read(name);
  }

  read(name: string): string {
    return readFileSync(join(this.folder, name), "utf8");
  }
}
