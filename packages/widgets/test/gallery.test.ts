import { spawn } from "node:child_process";
import { once } from "node:events";
import { readdirSync } from "node:fs";
import { fileURLToPath } from "node:url";
import { describe, expect, it, onTestFinished } from "vitest";
import { openPage, violations } from "../../../scripts/browser.js";
import { lacks } from "../../../scripts/testing.js";

const path = (relative: string): string => fileURLToPath(new URL(relative, import.meta.url));

describe.skipIf(lacks("chromium"))("the gallery", { timeout: 120_000 }, () => {
  it.each(["light", "dark"] as const)("shows every demo, and passes an audit when %s", async (theme) => {
    const server = spawn(process.execPath, [path("../gallery/serve.mjs")], {
      stdio: ["pipe", "pipe", "inherit"],
    });
    onTestFinished(() => void server.kill());
    const [address] = await once(server.stdout, "data");
    const page = await openPage(String(address).trim(), theme);
    await page.getByRole("heading", { name: "seamm-ts widgets" }).waitFor();
    const shown = await page.locator("main > section").evaluateAll((all) => all.map(({ id }) => `${id}.ts`));
    expect(shown).toEqual(readdirSync(path("../gallery/demos")));
    await page.locator("#unit-entry").getByRole("combobox", { name: "Unit of Energy" }).press("ArrowDown");
    await page.getByRole("option", { name: "kcal/mol", exact: true }).waitFor();
    expect(await violations(page)).toEqual([]);
  });
});
