// Writes src/crystal/table.ts from the data of @spglib/moyo-wasm, which is too slow to load for one look-up.
// Run it with `node space-group-table.mjs`.
import { readFileSync, writeFileSync } from "node:fs";
import { createRequire } from "node:module";
import { hall_symbol_entries_from_number as entriesOf, initSync } from "@spglib/moyo-wasm";

const binary = createRequire(import.meta.url).resolve("@spglib/moyo-wasm/moyo_wasm_bg.wasm");
initSync({ module: readFileSync(binary) });

const rows = Array.from({ length: 230 }, (_, k) =>
  entriesOf(k + 1)
    .map(({ hm_full, setting, hall_symbol }) => [hm_full, setting, hall_symbol].join("|"))
    .join(";"),
);
writeFileSync(
  new URL("src/crystal/table.ts", import.meta.url),
  `/*! Space-group symbols from moyo (https://github.com/spglib/moyo), licensed under MIT or Apache-2.0. */
// Written by space-group-table.mjs.

/** A line for each group from 1 to 230, with its settings as \`full symbol|choice|Hall symbol\`. */
export const TABLE: string = \`${rows.join("\n")}\`;
`,
);
