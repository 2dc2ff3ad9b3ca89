import { readFileSync, writeFileSync } from "node:fs";
import { createRequire } from "node:module";
import { resolve } from "node:path";
import { pathToFileURL } from "node:url";
import * as zlib from "node:zlib";
import {
  type Imports,
  type Instantiation,
  PAGE_BYTES,
  type RdkitImage,
} from "./src/chemistry/rdkit-image.js";

/** These only write to memory, which the image holds. */
const ENVIRONMENT = /^_environ_/;
/** These only read constants from memory, so they can be repeated later. */
const DECLARATION = /^__embind_register_/;

const mapValues = <T, U>(object: Record<string, T>, map: (value: T, key: string) => U): Record<string, U> =>
  Object.fromEntries(Object.entries(object).map(([key, value]) => [key, map(value, key)]));

/** Starts RDKit, and writes down what that did. See src/chemistry/rdkit-image.ts. */
async function writeRdkitImage(): Promise<void> {
  // An older Node cannot check an image, and does without.
  if (!zlib.crc32) return;
  const require = createRequire(resolve("package.json"));
  const wasm = readFileSync(require.resolve("@rdkit/rdkit/RDKit_minimal.wasm"));
  const calls: RdkitImage["calls"][number][] = [];
  let [running, constructors, memory] = ["", "", ""];
  let [before, after] = [Buffer.of(), () => Buffer.of()];

  const watched = (imports: Imports): Imports =>
    mapValues(imports, (functions, module) =>
      mapValues(functions, (call, name) => (...args) => {
        if (DECLARATION.test(call.name)) {
          constructors = running;
          calls.push([module, name, ...args.map((arg) => (typeof arg === "bigint" ? `${arg}` : arg))]);
        } else if (!ENVIRONMENT.test(call.name)) {
          throw new Error(`RDKit calls ${call.name} as it starts, which its image cannot repeat`);
        }
        return call(...args);
      }),
    );
  const instantiateWasm: Instantiation["instantiateWasm"] = (imports, receive) => {
    const { exports } = new WebAssembly.Instance(new WebAssembly.Module(wasm), watched(imports));
    memory = Object.keys(exports).find((name) => exports[name] instanceof WebAssembly.Memory)!;
    after = () => Buffer.from((exports[memory] as WebAssembly.Memory).buffer);
    before = Buffer.from(after());
    const noted = mapValues(exports, (value, name) => {
      if (typeof value !== "function") return value;
      return (...args: unknown[]) => {
        running = name;
        return value(...args);
      };
    });
    receive({ exports: noted });
  };
  // Without a name, the path of the program that builds would be in the image.
  const rdkit = await require("@rdkit/rdkit")({ instantiateWasm, thisProgram: "rdkit" });
  // The first atom makes RDKit parse its periodic table.
  rdkit.get_mol("[He]").delete();

  const page = (bytes: Buffer, address: number): Buffer => bytes.subarray(address, address + PAGE_BYTES);
  const pages = Array.from({ length: before.length / PAGE_BYTES }, (_, index) => index * PAGE_BYTES).filter(
    (address) => !page(before, address).equals(page(after(), address)),
  );
  const image: RdkitImage = { checksum: zlib.crc32(wasm), constructors, memory, calls, pages };
  writeFileSync("dist/rdkit-image.json", JSON.stringify(image));
  writeFileSync("dist/rdkit-image.bin", Buffer.concat(pages.map((address) => page(after(), address))));
}

async function writeEmptyDatabase(): Promise<void> {
  const { SystemDB } = await import(pathToFileURL("dist/index.js").href);
  writeFileSync("dist/empty.db", (await SystemDB.create()).export());
}

/** Does at build time the work that every process would otherwise do before its first molecule. */
export async function writeImages(): Promise<void> {
  await Promise.all([writeRdkitImage(), writeEmptyDatabase()]);
}
