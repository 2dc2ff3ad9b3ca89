// Loads moyo, the symmetry finder of the spglib project.

type Moyo = typeof import("@spglib/moyo-wasm");

/** moyo fetches its binary from beside itself, which works in a page. Node cannot fetch a file, so there it is read. */
function binaryInNode(): Uint8Array | undefined {
  const node = globalThis.process;
  if (!node?.versions?.node) return undefined;
  if (!node.getBuiltinModule) throw new Error("it needs Node 20.16 or later");
  const { resolve } = node.getBuiltinModule("module").createRequire(import.meta.url);
  return node.getBuiltinModule("fs").readFileSync(resolve("@spglib/moyo-wasm/moyo_wasm_bg.wasm"));
}

async function start(wasmUrl?: string): Promise<Moyo> {
  const moyo = await import("@spglib/moyo-wasm");
  const source = wasmUrl ?? binaryInNode();
  await moyo.default(source ? { module_or_path: source } : undefined);
  return moyo;
}

let loading: Promise<Moyo> | undefined;

/** Loads moyo once. A load that failed is tried again by the next call. */
export function loadMoyo(wasmUrl?: string): Promise<Moyo> {
  loading ??= start(wasmUrl).catch((cause: unknown) => {
    loading = undefined;
    throw new Error(
      `The symmetry finder could not be loaded: ${cause instanceof Error ? cause.message : cause}`,
      { cause },
    );
  });
  return loading;
}
