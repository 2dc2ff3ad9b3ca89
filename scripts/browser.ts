// Real Chromium for the tests of pages: one browser for a test file, a page for each test, and an axe audit.
import { execFileSync } from "node:child_process";
import { once } from "node:events";
import { readFileSync } from "node:fs";
import { createServer } from "node:http";
import { createRequire } from "node:module";
import type { AddressInfo } from "node:net";
import { build } from "esbuild";
import { type Browser, chromium, type Page } from "playwright-core";
import { afterAll, expect, onTestFinished } from "vitest";

export type Theme = "light" | "dark";

let launched: Promise<Browser> | undefined;

afterAll(async () => {
  await (await launched)?.close();
  launched = undefined;
});

/** A page of a laptop's size. The test fails if it throws, logs an error, or asks anything of another host. */
export async function openPage(url: string, theme: Theme = "light"): Promise<Page> {
  launched ??= chromium.launch({
    executablePath: execFileSync("sh", ["-c", "command -v chromium"], { encoding: "utf8" }).trim(),
  });
  const context = await (await launched).newContext({
    colorScheme: theme,
    viewport: { width: 1366, height: 768 },
  });
  const page = await context.newPage();
  const faults: string[] = [];
  page.setDefaultTimeout(20_000);
  page.on("pageerror", (error) => faults.push(error.message));
  page.on("console", (message) => {
    // A refusal by the server is logged too, and is for the test to judge.
    if (message.type() === "error" && !message.text().startsWith("Failed to load resource"))
      faults.push(message.text());
  });
  await context.route(
    (target) => target.origin !== new URL(url).origin,
    (route) => {
      faults.push(`a request for ${route.request().url()}`);
      return route.abort();
    },
  );
  onTestFinished(async () => {
    await context.close();
    expect(faults).toEqual([]);
  });
  await page.goto(url);
  return page;
}

const bundles = new Map<string, Promise<string>>();

async function bundle(modules: readonly string[]): Promise<string> {
  const contents = modules.map((path) => `import ${JSON.stringify(path)};`).join("\n");
  const { outputFiles } = await build({
    stdin: { contents, resolveDir: process.cwd() },
    bundle: true,
    format: "esm",
    target: "es2023",
    write: false,
  });
  return outputFiles[0]!.text;
}

/** A plain page on loopback with this body, and these modules, given by their paths. */
export async function openMarkup(
  body: string,
  modules: readonly string[],
  theme: Theme = "light",
): Promise<Page> {
  if (!bundles.has(modules.join())) bundles.set(modules.join(), bundle(modules));
  const script = await bundles.get(modules.join());
  const head =
    '<meta charset="utf-8"><meta name="color-scheme" content="light dark"><title>Test</title><script type="module" src="/main.js"></script>';
  const html = `<!doctype html><html lang="en"><head>${head}</head><body style="font-family: system-ui; background: Canvas"><main><h1>Test</h1>${body}</main></body></html>`;
  const server = createServer(({ url }, response) => {
    response.setHeader("content-type", url === "/main.js" ? "text/javascript" : "text/html");
    response.end(url === "/main.js" ? script : html);
  }).listen(0, "127.0.0.1");
  await once(server, "listening");
  onTestFinished(() => void server.close().closeAllConnections());
  return openPage(`http://127.0.0.1:${(server.address() as AddressInfo).port}/`, theme);
}

/** What axe finds wrong with a page as it stands. */
export async function violations(page: Page): Promise<string[]> {
  await page.evaluate(readFileSync(createRequire(import.meta.url).resolve("axe-core/axe.min.js"), "utf8"));
  const found: { id: string; nodes: { html: string }[] }[] = await page.evaluate(
    "axe.run().then((results) => results.violations)",
  );
  return found.flatMap(({ id, nodes }) => nodes.map(({ html }) => `${id}: ${html}`));
}
