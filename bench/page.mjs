// The editor in a real browser, for the benchmarks of pages.
import { execFileSync } from "node:child_process";
import { startEditor } from "@seamm-ts/editor/node";
import { chromium } from "playwright-core";

/** Calls `work` with an empty page of a laptop's size, and the address of an editor that has these options. */
export async function withEditor(options, work) {
  const executablePath = execFileSync("sh", ["-c", "command -v chromium"], { encoding: "utf8" }).trim();
  const editor = await startEditor(options);
  let browser;
  try {
    browser = await chromium.launch({ executablePath });
    return await work(await browser.newPage({ viewport: { width: 1366, height: 768 } }), editor.url);
  } finally {
    await browser?.close();
    await editor.close();
  }
}
