import { spawn } from "node:child_process";
import { once } from "node:events";
import { existsSync, readFileSync } from "node:fs";
import { createServer } from "node:http";
import { basename, join } from "node:path";
import { text } from "node:stream/consumers";
import { build } from "vite";
import { expect, it, onTestFinished } from "vitest";
import { lacks, scratch } from "../../../scripts/testing.js";

const BINARIES = [
  "@rdkit/rdkit/dist/RDKit_minimal.wasm",
  "@spglib/moyo-wasm/moyo_wasm_bg.wasm",
  "sql.js/dist/sql-wasm-browser.wasm",
].map((path) => join(import.meta.dirname, "../node_modules", path));

it.skipIf(lacks("chromium"))("works in Chromium, bundled by Vite", async () => {
  const [site, profile] = [scratch(), scratch()];
  await build({
    configFile: false,
    logLevel: "error",
    build: {
      outDir: site,
      target: "es2022",
      minify: false,
      reportCompressedSize: false,
      rollupOptions: {
        input: join(import.meta.dirname, "page/main.js"),
        output: { entryFileNames: "main.js", chunkFileNames: "[name]-[hash].js" },
      },
    },
  });
  const server = createServer(async (request, response) => {
    const name = basename(request.url);
    const file = BINARIES.find((path) => basename(path) === name) ?? join(site, name);
    const send = (type, body) => response.writeHead(200, { "Content-Type": type }).end(body);
    if (name === "") send("text/html", '<meta charset="utf-8"><script type="module" src="main.js"></script>');
    else if (existsSync(file))
      send(name.endsWith(".js") ? "text/javascript" : "application/wasm", readFileSync(file));
    else {
      if (name === "result") server.emit("result", JSON.parse(await text(request)));
      response.writeHead(404).end();
    }
  }).listen(0, "127.0.0.1");
  await once(server, "listening");
  const flags = [
    "--headless",
    "--no-sandbox",
    "--disable-gpu",
    "--disable-background-networking",
    "--no-proxy-server",
    "--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1",
    "--remote-debugging-pipe",
    `--user-data-dir=${profile}`,
  ];
  const browser = spawn("chromium", [...flags, `http://127.0.0.1:${server.address().port}/`], {
    stdio: ["ignore", "ignore", "ignore", "pipe", "pipe"],
  });
  const closed = once(browser, "close");
  onTestFinished(async () => {
    browser.stdio[3].end(`${JSON.stringify({ id: 1, method: "Browser.close" })}\0`);
    browser.stdio[4].resume();
    await closed;
    server.close();
  });
  const [result] = await once(server, "result");
  expect(result).toEqual({ smiles: "C[C@H](N)C(=O)O", joined: 13, formula: "C2 H6 O", group: 229 });
});
