import { copyFile, readdir, rm } from "node:fs/promises";
import { build } from "esbuild";
import { notices } from "../../scripts/notices.js";
import { library } from "../../scripts/tsup.js";

/** The page holds all that it uses, so it works offline. What it imports on demand gets files of its own. */
async function buildPage(): Promise<void> {
  const { metafile } = await build({
    entryPoints: ["src/page/main.ts"],
    outdir: "dist/page",
    bundle: true,
    splitting: true,
    minify: true,
    format: "esm",
    target: "es2023",
    // molsystem loads these on first use, and the page leaves all such work to its server.
    external: ["node:*", "@rdkit/rdkit", "openchemlib", "sql.js", "@spglib/moyo-wasm"],
    metafile: true,
    plugins: [notices],
    logLevel: "error",
  });
  await copyFile("src/page/index.html", "dist/page/index.html");
  for (const name of await readdir("dist/page"))
    if (name !== "index.html" && !metafile.outputs[`dist/page/${name}`]) await rm(`dist/page/${name}`);
}

export default library(
  { node: "src/node/index.ts", runner: "src/node/run/runner.ts", reader: "src/node/job/reader.ts" },
  { clean: ["!page/**"], onSuccess: buildPage },
);
