// What a page downloads for its widgets, and the editor for its first load, minified and gzipped, with every dependency: node bench/bundles.mjs
import { fileURLToPath } from "node:url";
import { gzipSync } from "node:zlib";
import { build } from "esbuild";
import { inScratch, report } from "./measure.mjs";
import { withEditor } from "./page.mjs";

const root = fileURLToPath(new URL("..", import.meta.url));

async function kilobytes(entry) {
  const { outputFiles } = await build({
    stdin: { contents: `import "${entry}";`, resolveDir: root },
    bundle: true,
    minify: true,
    format: "esm",
    target: "es2023",
    write: false,
  });
  return gzipSync(outputFiles[0].contents).length / 1000;
}

/** All that a browser fetches, the server's answers included, until the canvas shows. */
async function firstLoad(page, url) {
  const bodies = [];
  page.on("requestfinished", (request) =>
    bodies.push(request.response().then((response) => response.body())),
  );
  await page.goto(url);
  await page.locator("seamm-canvas").waitFor();
  const sizes = (await Promise.all([...bodies])).map((body) => gzipSync(body).length);
  return { value: sizes.reduce((sum, size) => sum + size) / 1000, detail: `${sizes.length} requests` };
}

const editor = await inScratch((folder) => withEditor({ folder }, firstLoad));

report([
  { name: "One labeled entry", value: await kilobytes("@seamm-ts/widgets/labeled-entry"), unit: " kB" },
  {
    name: "One unit entry",
    value: await kilobytes("@seamm-ts/widgets/unit-entry"),
    target: 100,
    unit: " kB",
  },
  { name: "Every widget", value: await kilobytes("@seamm-ts/widgets"), unit: " kB" },
  { name: "The editor's first load", ...editor, target: 400, unit: " kB" },
]);
