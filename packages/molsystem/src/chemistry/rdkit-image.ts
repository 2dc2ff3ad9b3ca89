// Most of RDKit's start is spent compiling and running its C++ constructors, and parsing its periodic table. The build does
// that once (tsup.images.ts), and keeps the memory that it leaves. That memory holds no molecule.
import { fromInstallation } from "../installed.js";

/** What starting RDKit does to a new instance of its WebAssembly. */
export interface RdkitImage {
  /** The CRC-32 of the WebAssembly that the image was made from. */
  readonly checksum: number;
  /** The names of two of its exports. */
  readonly constructors: string;
  readonly memory: string;
  /** The calls by which the constructors declare RDKit's classes to JavaScript. A bigint is written as text. */
  readonly calls: readonly (readonly [module: string, name: string, ...args: (number | string)[]])[];
  /** The address of each page of memory that has changed. Their bytes are in a file of their own. */
  readonly pages: readonly number[];
}

export type Imports = Record<string, Record<string, (...args: (number | bigint)[]) => unknown>>;
export type Exports = Record<string, unknown>;

/** Emscripten's option by which the caller makes the instance. */
export interface Instantiation {
  instantiateWasm(imports: Imports, receive: (instance: { exports: Exports }) => void): void;
}

declare const WebAssembly: {
  compile(bytes: Uint8Array): Promise<object>;
  Instance: new (module: object, imports: Imports) => { exports: Exports };
};

export const PAGE_BYTES = 4096;

/** The options with which RDKit starts from its image. Without one that fits, there are none, and it starts by itself. */
export async function startingFromImage(): Promise<Instantiation | undefined> {
  const files = fromInstallation((load) => {
    const read = (name: string): Uint8Array => load("node:fs").readFileSync(load.resolve(name));
    const image: RdkitImage = load("./rdkit-image.json");
    const wasm = read("@rdkit/rdkit/RDKit_minimal.wasm");
    const bytes = read("./rdkit-image.bin");
    const fits =
      load("node:zlib").crc32(wasm) === image.checksum && bytes.length === image.pages.length * PAGE_BYTES;
    return fits ? { image, wasm, bytes } : undefined;
  });
  if (!files) return undefined;
  const { image, bytes } = files;
  const compiled = await WebAssembly.compile(files.wasm);
  return {
    instantiateWasm(imports, receive) {
      const { exports } = new WebAssembly.Instance(compiled, imports);
      const restore = (): void => {
        const memory = new Uint8Array((exports[image.memory] as { buffer: ArrayBuffer }).buffer);
        for (const [page, address] of image.pages.entries())
          memory.set(bytes.subarray(page * PAGE_BYTES, (page + 1) * PAGE_BYTES), address);
        for (const [module, name, ...args] of image.calls)
          imports[module]![name]!(...args.map((arg) => (typeof arg === "string" ? BigInt(arg) : arg)));
      };
      receive({ exports: { ...exports, [image.constructors]: restore } });
    },
  };
}
