// Rewrites docs/steps/ from the definitions of the steps, as they are built.
import { mkdirSync, rmSync, writeFileSync } from "node:fs";
import { stepPages } from "./step-pages.js";

const folder = new URL("../docs/steps/", import.meta.url);
const pages = await stepPages();
rmSync(folder, { recursive: true, force: true });
mkdirSync(folder);
for (const [name, text] of pages) writeFileSync(new URL(name, folder), text);
console.log(`Wrote ${pages.size} pages in docs/steps/.`);
