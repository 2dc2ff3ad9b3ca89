// Serves the gallery on loopback, and prints its address: node packages/widgets/gallery/serve.mjs
import { readdirSync } from "node:fs";
import { fileURLToPath } from "node:url";
import { context } from "esbuild";

const folder = fileURLToPath(new URL(".", import.meta.url));
const names = readdirSync(`${folder}demos`)
  .filter((file) => file.endsWith(".ts"))
  .map((file) => file.slice(0, -3));
const contents = [
  'import { showGallery } from "./page.js";',
  ...names.map((name, index) => `import { demo as demo${index} } from "./demos/${name}.js";`),
  `showGallery([${names.map((name, index) => `["${name}", demo${index}]`)}]);`,
].join("\n");

const builder = await context({
  stdin: { contents, resolveDir: folder },
  bundle: true,
  format: "esm",
  target: "es2023",
  outfile: `${folder}main.js`,
  write: false,
});
const { port } = await builder.serve({ host: "127.0.0.1", servedir: folder });
console.log(`http://127.0.0.1:${port}/`);
