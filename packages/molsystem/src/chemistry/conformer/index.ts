import { type Graph, splitGraph } from "../graph.js";
import { arrange, type Part } from "./arrange.js";
import { recentre } from "./geometry.js";
import { seededRandom } from "./random.js";
import { findConformer, type Pause } from "./search.js";

export { TABLES_VERSION } from "../field/tables.js";

/** Lets timers and signal handlers run during a long build, and stops it once `signal` is aborted. */
export function createPause(signal: AbortSignal | undefined): Pause {
  let last = Date.now();
  return () => {
    signal?.throwIfAborted();
    if (Date.now() - last < 100) return undefined;
    last = Date.now();
    return new Promise((resume) => setTimeout(resume));
  };
}

/** Centred coordinates for all molecules of the graph, or undefined when one of them cannot be built. */
export async function buildCoordinates(
  graph: Graph,
  seed: number,
  signal?: AbortSignal,
): Promise<Float64Array | undefined> {
  const random = seededRandom(seed);
  const pause = createPause(signal);
  const parts: (Part & { positions: readonly number[] })[] = [];
  for (const { graph: molecule, positions } of splitGraph(graph)) {
    const x = await findConformer(molecule, random, pause);
    if (!x) return undefined;
    parts.push({ atoms: molecule.atoms, x, positions });
  }
  arrange(parts, random);
  const coordinates = new Float64Array(3 * graph.atoms.length);
  for (const { x, positions } of parts) {
    for (const [k, atom] of positions.entries()) coordinates.set(x.subarray(3 * k, 3 * k + 3), 3 * atom);
  }
  recentre(coordinates);
  return coordinates;
}
