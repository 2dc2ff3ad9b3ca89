// What a page downloads for its widgets, minified and gzipped, with every dependency: node bench/bundles.mjs
import { fileURLToPath } from "node:url";
import { gzipSync } from "node:zlib";
import { build } from "esbuild";
import { report } from "./measure.mjs";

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

report([
  { name: "one labeled entry", value: await kilobytes("@seamm-ts/widgets/labeled-entry"), unit: " kB" },
  {
    name: "one unit entry",
    value: await kilobytes("@seamm-ts/widgets/unit-entry"),
    target: 100,
    unit: " kB",
  },
  { name: "every widget", value: await kilobytes("@seamm-ts/widgets"), unit: " kB" },
]);
