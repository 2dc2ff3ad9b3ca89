// Runs the examples of a page in order, in one folder.
import { spawn } from "node:child_process";
import { once } from "node:events";
import { basename } from "node:path";
import { transform } from "esbuild";
import { expect, onTestFinished } from "vitest";
import { openMarkup, openPage } from "../../../../scripts/browser.js";
import { type Place, pageFolder, writeInto } from "./folder.js";
import { type Example, has, isScript, markOf, type Page } from "./pages.js";
import { instrument, looksLike, missingLine, reportedValues } from "./shown.js";

function start(script: string, place: Place) {
  const child = spawn("sh", ["-ec", script], { ...place, detached: true, stdio: ["ignore", "pipe", "pipe"] });
  const shell = {
    output: "",
    ended: once(child, "close"),
    interrupt(): void {
      if (child.exitCode === null && child.signalCode === null) process.kill(-child.pid!, "SIGINT");
    },
  };
  for (const stream of [child.stdout, child.stderr])
    stream.setEncoding("utf8").on("data", (text) => {
      shell.output += text;
    });
  onTestFinished(shell.interrupt);
  return shell;
}

async function runShell(script: string, place: Place, where: string, status = 0): Promise<string> {
  const shell = start(script, place);
  const [found] = await shell.ended;
  expect(found, `${where}\n${shell.output.slice(-3000)}\nThe exit status`).toBe(status);
  return shell.output;
}

/** Opens the address that a command prints, and then presses Ctrl+C. */
async function visitServer(script: string, place: Place, where: string): Promise<string> {
  const address = /http:\/\/127\.0\.0\.1:\S+(?=\s)/;
  const shell = start(script, place);
  await expect.poll(() => shell.output, { timeout: 60_000, message: where }).toMatch(address);
  const page = await openPage(address.exec(shell.output)![0]);
  await page.getByRole("button").first().waitFor();
  await page.close();
  shell.interrupt();
  await shell.ended;
  return shell.output;
}

async function runInBrowser(code: string, body: string, place: Place, name: string): Promise<string> {
  const script = `const printed = []; console.log = (...parts) => printed.push(parts.join(" ") + "\\n");
    ${code}\n;globalThis.printed = printed;`;
  const page = await openMarkup(body, [writeInto(place.cwd, name, script)]);
  await page.waitForFunction("globalThis.printed");
  expect(await page.locator(":not(:defined)").count(), "elements that no import defines").toBe(0);
  return page.evaluate('printed.join("")');
}

function withReplacements({ code, marks }: Example, where: string): string {
  let result = code;
  for (const [, text] of marks.filter(([name]) => name === "replace")) {
    const [from = "", to = ""] = text.split(/\s+=>\s*/);
    expect(result, where).toContain(from);
    result = result.replaceAll(from, () => to);
  }
  return result;
}

/** Whether anything reads the file or the markup of this block. */
function isUsed(example: Example, later: readonly Example[]): boolean {
  const file = markOf(example, "file");
  const run = later.filter((other) => !has(other, "not run"));
  if (file === undefined) return example.language === "html" && run.some((other) => has(other, "browser"));
  const name = basename(file).replace(/\.ts$/, ".");
  return has(example, "then") || run.some(({ code, marks }) => `${code} ${marks.flat()}`.includes(name));
}

export async function runPage({ path, examples }: Page): Promise<void> {
  const place = await pageFolder();
  const shown = new Map<number, string>();
  let [body, printed] = ["", ""];
  for (const [index, example] of examples.entries()) {
    if (has(example, "not run")) continue;
    const where = `${path}:${example.line}`;
    const file = markOf(example, "file");
    const status = Number(markOf(example, "status") ?? 0);
    let [code, output] = [withReplacements(example, where), ""];
    if (isScript(example)) {
      const script = instrument(code, example.line);
      for (const [line, value] of script.shown) shown.set(line, value);
      code = script.code;
    }

    if (has(example, "before")) await runShell(markOf(example, "before")!, place, where);
    if (file !== undefined || !(isScript(example) || example.language === "sh")) {
      expect(isUsed(example, examples.slice(index + 1)), `${where}: something reads this block`).toBe(true);
      if (file === undefined) body = code;
      else writeInto(place.cwd, file, `${code}\n`);
    } else if (has(example, "browser")) {
      output = await runInBrowser(code, body, place, `line-${example.line}.ts`);
    } else if (isScript(example)) {
      writeInto(place.cwd, `line-${example.line}.js`, (await transform(code, { loader: "ts" })).code);
      output = await runShell(`node line-${example.line}.js`, place, where, status);
    } else if (has(example, "serves")) output = await visitServer(code, place, where);
    else output = await runShell(code, place, where, status);
    if (has(example, "then")) output += await runShell(markOf(example, "then")!, place, where);

    for (const text of example.outputs)
      expect(
        missingLine(text, output),
        `${where} printed\n${output}\nThe line that it lacks`,
      ).toBeUndefined();
    printed += output;
  }

  const values = reportedValues(printed);
  const wrong = [...shown]
    .filter(([line, value]) => !looksLike(value, values.get(line) ?? "nothing"))
    .map(([line, value]) => `${path}:${line} shows ${value}, and gave ${values.get(line)?.slice(0, 500)}`);
  expect(wrong).toEqual([]);
}
