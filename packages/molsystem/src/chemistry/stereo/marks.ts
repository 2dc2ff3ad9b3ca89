// RDKit drops the stereo marks that it has no use for. They are read from the text, so that none is lost silently.
import { cumulenes, type Graph, type Sides } from "../graph.js";

/** A bond written `/` or `\`. It rises from `from` to `to` when `up`. */
interface Slash {
  readonly from: number;
  readonly to: number;
  readonly up: boolean;
}

export interface SmilesMarks {
  /** The text of each atom. */
  readonly atoms: readonly string[];
  readonly slashes: readonly Slash[];
  readonly rings: number;
}

/** Splits a SMILES into atoms and directed bonds, without judging whether it is valid. */
export function scanSmiles(smiles: string): SmilesMarks {
  const atoms: string[] = [];
  const slashes: Slash[] = [];
  const branches: number[] = [];
  const open = new Map<number, { atom: number; slash: string }>();
  let [previous, slash, rings] = [-1, "", 0];
  const join = (from: number, to: number, mark: string): void => {
    if (mark) slashes.push({ from, to, up: mark === "/" });
  };
  for (const [token] of smiles.matchAll(/\[[^[\]]*\]|Cl|Br|[A-Za-z]|%\(\d+\)|%\d\d|[\d()/\\]/g)) {
    if (token === "(") branches.push(previous);
    else if (token === ")") previous = branches.pop() ?? previous;
    else if (token === "/" || token === "\\") slash = token;
    else if (/^[%\d]/.test(token)) {
      const label = Number(token.replace(/\D/g, ""));
      const start = open.get(label);
      if (start) {
        join(start.atom, previous, start.slash);
        join(previous, start.atom, slash);
        open.delete(label);
        rings++;
      } else open.set(label, { atom: previous, slash });
      slash = "";
    } else {
      join(previous, atoms.length, slash);
      previous = atoms.push(token) - 1;
      slash = "";
    }
  }
  return { atoms, slashes, rings };
}

/** What the slashes say about the double bond, or the run of them, between `b` and `c`. */
function writtenSides(graph: Graph, marks: SmilesMarks, b: number, c: number): Sides | undefined {
  const [first, second] = [b, c].map((end) =>
    marks.slashes.find(({ from, to }) => from === end || to === end),
  );
  if (!first || !second) return undefined;
  const a = first.from === b ? first.to : first.from;
  const d = second.from === c ? second.to : second.from;
  const servesAnother = (atom: number): boolean =>
    graph.doubleBonds.some(({ atoms }) => atoms[1] === atom || atoms[2] === atom);
  if (servesAnother(a) && servesAnother(d)) return undefined;
  return {
    atoms: [a, b, c, d],
    cis: (first.up === (first.from === b)) === (second.up === (second.from === c)),
  };
}

/** Describes each piece of written stereochemistry that cannot be built. Atoms count from 1. */
export function unsupportedStereo(graph: Graph, marks: SmilesMarks): string[] {
  const found: string[] = [];
  const shapes: Record<string, string> = {
    SP: "square-planar",
    TB: "trigonal-bipyramidal",
    OH: "octahedral",
  };
  marks.atoms.forEach((text, atom) => {
    const mark = /@(SP|TB|OH)?/.exec(text);
    const degree = graph.neighbours[atom]!.length;
    if (!mark || !(mark[1] || degree === 2 || degree > 4)) return;
    const shape = shapes[mark[1] ?? ""] ?? (degree === 2 ? "allene" : "non-tetrahedral");
    found.push(`${shape} stereochemistry at atom ${atom + 1}, ${text}`);
  });
  if (marks.slashes.length === 0) return found;

  for (const chain of cumulenes(graph)) {
    if (writtenSides(graph, marks, chain[0]!, chain.at(-1)!)) {
      found.push(`cis or trans across the cumulene from atom ${chain[0]! + 1}`);
    }
  }
  for (const { a, b, order, aromatic } of graph.bonds) {
    if (order !== 2 || aromatic) continue;
    const ring = graph.rings.find((atoms) => atoms.length < 8 && atoms.includes(a) && atoms.includes(b));
    const sides = ring && writtenSides(graph, marks, a, b);
    if (sides && sides.cis !== (ring.includes(sides.atoms[0]) === ring.includes(sides.atoms[3]))) {
      found.push(`a trans double bond in a ring of ${ring.length}, at atom ${a + 1}`);
    }
  }
  return found;
}
