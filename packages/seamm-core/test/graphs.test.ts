import { execFileSync } from "node:child_process";
import { readdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import fc from "fast-check";
import { chromium } from "playwright-core";
import { describe, expect, it, onTestFinished } from "vitest";
import { lacks, scratch } from "../../../scripts/testing.js";
import { type Graph, type GraphPage, type Line, plotlyFigure, saveGraphs } from "../src/graphs/index.js";

const LINE: Line = { name: "T", x: [1, 2, 3], y: [4, 6, 5] };

function graph(line: Partial<Line> = {}, rest: Partial<Graph> = {}): Graph {
  return {
    name: "T",
    title: "Temperature",
    x: { label: "t (ps)" },
    y: { label: "T (K)" },
    lines: [{ ...LINE, ...line }],
    ...rest,
  };
}

async function save(graphs: Graph[], page: Partial<GraphPage> = {}): Promise<string> {
  const folder = scratch();
  const writeFile = (path: string, data: string | Uint8Array): void =>
    writeFileSync(join(folder, path), data);
  await saveGraphs({ writeFile }, { file: "graphs.html", title: "Run", ...page }, graphs);
  return folder;
}

describe("plotlyFigure", () => {
  it("draws a band around each stretch of a line", () => {
    const x = Float64Array.of(1, 2, 3, 4);
    const [curve, band] = plotlyFigure(
      graph({ x, y: [4, 6, NaN, 5], error: [1, 2, 1, 3], bandHidden: true }),
    ).data;
    expect(curve).toMatchObject({ x: [1, 2, 3, 4], y: [4, 6, null, 5], visible: true });
    expect(band).toMatchObject({
      x: [1, 2, 2, 1, null, 4, 4],
      y: [5, 8, 4, 3, null, 8, 2],
      visible: "legendonly",
    });
  });

  it("takes the range of a logarithmic axis in the data's units", () => {
    const { layout } = plotlyFigure(graph({}, { x: { label: "t", log: true, range: [0.1, 1000] } }));
    expect(layout.xaxis).toMatchObject({ type: "log", range: [-1, 3] });
  });

  it("names what is wrong", () => {
    expect(() => plotlyFigure(graph({ y: [1] }))).toThrow('graph "T", line "T": x has 3 values, but y has 1');
    expect(() => plotlyFigure(graph({ colour: -1 }))).toThrow("the colour must be a whole number");
    expect(() => plotlyFigure(graph({}, { y: { label: "E", log: true, range: [0, 1] } }))).toThrow(
      "above zero",
    );
  });

  it("thins a long line, keeping its ends, its spikes and their order", () => {
    const cases = [fc.integer({ min: 4001, max: 20_000 }), fc.nat(3999), fc.boolean()] as const;
    fc.assert(
      fc.property(...cases, (n, at, log) => {
        const x = Array.from({ length: n }, (_, i) => i);
        const y = x
          .map(Math.sin)
          .with(at, 9)
          .with(at + 1, -9);
        const curve = plotlyFigure(graph({ x, y }, { x: { label: "t", log } })).data[0] as Record<
          "x" | "y",
          number[]
        >;
        expect(curve.x.length).toBeLessThanOrEqual(4002);
        expect(curve.x).toEqual(expect.arrayContaining([0, at, at + 1, n - 1]));
        expect(curve.x.every((i, k) => curve.y[k] === y[i] && (k === 0 || i > curve.x[k - 1]!))).toBe(true);
      }),
      { numRuns: 15 },
    );
  });
});

describe("saveGraphs", () => {
  it("writes a file for each graph, whatever its name, and a page with Plotly's licence", async () => {
    const folder = await save(["T", "t", "kJ/mol"].map((name) => graph({}, { name })));
    expect(readdirSync(folder).sort()).toEqual(["T.graph", "graphs.html", "kJ_mol.graph", "t_2.graph"]);
    expect(JSON.parse(readFileSync(join(folder, "T.graph"), "utf8"))).toEqual(plotlyFigure(graph()));
    expect(readFileSync(join(folder, "graphs.html"), "utf8")).toContain("Permission is hereby granted");
  });

  it.skipIf(lacks("chromium"))(
    "makes a page that works offline, in light and dark, with text as text",
    async () => {
      const text = '</script><!-- <b>a</b> &amp; "$x$" %{y} Å';
      const graphs = [graph({ name: text, error: [1, 1, 1] }, { title: text, x: { label: text } }), graph()];
      const url = pathToFileURL(join(await save(graphs, { title: text, notes: [text] }), "graphs.html")).href;
      const executablePath = execFileSync("sh", ["-c", "command -v chromium"], { encoding: "utf8" }).trim();
      const browser = await chromium.launch({ executablePath });
      onTestFinished(() => browser.close());
      const page = await browser.newPage({ offline: true });
      const [requests, errors]: [string[], string[]] = [[], []];
      page.on("request", (request) => requests.push(request.url()));
      page.on("pageerror", (error) => errors.push(error.message));
      page.on("console", (message) => errors.push(message.text()));
      await page.goto(url);
      await page.locator(".xtitle").nth(1).waitFor();

      expect(await page.title()).toBe(text);
      for (const part of ["h1", "header p", "h2", ".xtitle", ".legendtext"]) {
        expect(await page.locator(part).first().textContent(), part).toBe(text);
      }
      expect(await page.locator(".scatterlayer .trace").count()).toBe(3);
      expect(await page.locator('.modebar-btn[data-title^="Share"]').count()).toBe(0);
      const download = page.waitForEvent("download");
      await page.locator('.modebar-btn[data-title*="PNG" i]').first().click();
      expect((await download).suggestedFilename()).toMatch(/\.png$/);

      const ink = (): Promise<string | null> => page.locator(".xtitle").first().getAttribute("style");
      expect(await ink()).toContain("rgb(28, 33, 40)");
      await page.emulateMedia({ colorScheme: "dark" });
      await expect.poll(ink, { timeout: 20_000 }).toContain("rgb(230, 233, 238)");
      expect(requests.filter((request) => !/^(blob|data):/.test(request))).toEqual([url]);
      expect(errors).toEqual([]);
    },
  );
});
