// Walks the bonds for the terms of two, three and four atoms. Each is turned so that its types are in canonical order.
import type { Gaps } from "../typing/gaps.js";
import type { Graph } from "../typing/graph.js";
import { Collector, type TypeNumbers } from "./collector.js";
import type { Rules } from "./rules.js";
import type { EnergyExpression } from "./types.js";

export interface Walk {
  readonly graph: Graph;
  readonly numbers: TypeNumbers;
  readonly gaps: Gaps;
  readonly rules: Rules;
}

/** In the order of the structure's bonds. */
export function bondTerms({
  graph,
  numbers,
  gaps,
  rules,
}: Walk): Pick<EnergyExpression, "bonds" | "bondOffsets"> {
  const { i, j, order } = graph.structure.bonds;
  const bondOffsets = graph.offsets?.slice();
  const collector = new Collector("bond", 2, numbers, gaps, rules.bond);
  for (let bond = 0; bond < order.length; bond++) {
    const variant = rules.bondVariant(bond);
    if (numbers.ofAtom[i[bond]!]! <= numbers.ofAtom[j[bond]!]!) collector.add(variant, i[bond]!, j[bond]!);
    else {
      collector.add(variant, j[bond]!, i[bond]!);
      if (bondOffsets) for (let k = 3 * bond; k < 3 * bond + 3; k++) bondOffsets[k] = -bondOffsets[k]!;
    }
  }
  return { bonds: collector.terms(), ...(bondOffsets && { bondOffsets }) };
}

export function angleTerms({ graph, numbers, gaps, rules }: Walk): EnergyExpression["angles"] {
  const { start, neighbour } = graph;
  const collector = new Collector("angle", 3, numbers, gaps, rules.angle);
  for (let j = 0; j < graph.size; j++) {
    for (let first = start[j]!; first < start[j + 1]!; first++) {
      for (let second = first + 1; second < start[j + 1]!; second++) {
        const [i, k] = [neighbour[first]!, neighbour[second]!];
        if (numbers.ofAtom[i]! <= numbers.ofAtom[k]!) collector.add(0, i, j, k);
        else collector.add(0, k, j, i);
      }
    }
  }
  return collector.terms();
}

export function torsionTerms({ graph, numbers, gaps, rules }: Walk): EnergyExpression["torsions"] {
  const { start, neighbour, end, shift } = graph;
  const type = numbers.ofAtom;
  const collector = new Collector("torsion", 4, numbers, gaps, rules.torsion);
  for (let j = 0; j < graph.size; j++) {
    for (let middle = start[j]!; middle < start[j + 1]!; middle++) {
      if (end[middle]! % 2 === 1) continue;
      const [k, variant] = [neighbour[middle]!, rules.torsionVariant(graph.bond(middle))];
      for (let first = start[j]!; first < start[j + 1]!; first++) {
        if (first === middle) continue;
        for (let last = start[k]!; last < start[k + 1]!; last++) {
          const [i, l] = [neighbour[first]!, neighbour[last]!];
          const closesTriangle = i === l && shift[first] === shift[middle]! + shift[last]!;
          if (end[last] === end[middle]! + 1 || closesTriangle) continue;
          if ((type[j]! - type[k]! || type[i]! - type[l]!) <= 0) collector.add(variant, i, j, k, l);
          else collector.add(variant, l, k, j, i);
        }
      }
    }
  }
  return collector.terms();
}
