import type { Forcefield } from "../forcefield.js";
import { sourceOf, zeroSource } from "../terms/sources.js";
import type { Gaps } from "../typing/gaps.js";
import type { Graph } from "../typing/graph.js";
import { Collector, type Resolved, type TypeNumbers } from "./collector.js";
import { CrossTerms } from "./looked-up.js";
import type { OutOfPlaneForm, Terms } from "./types.js";

/** Where the centre stands among the four atoms of an OPLS improper torsion. */
export type ImproperOrder = "centre-first" | "centre-third";

const KINDS = ["improper_opls", "wilson_out_of_plane", "dreiding_out_of_plane"];
const [OPLS, WILSON, UMBRELLA] = [0, 1, 2];

/** `types` are in the order of the term's atoms, and `centre` is the place of the centre among them. */
function resolve(
  forcefield: Forcefield,
  types: readonly string[],
  centre: number,
  form: number,
): Resolved<OutOfPlaneForm> {
  const j = types[centre]!;
  const [a = "", b = "", c = ""] = types.toSpliced(centre, 1);
  const found = forcefield.lookUp("out-of-plane", a, j, b, c);
  const values = found?.values ?? {};
  const common = { types, sources: [found ? sourceOf(found) : zeroSource("out-of-plane", [a, j, b, c])] };
  if (form === OPLS) return { ...common, form: "opls", V2: values.V2 ?? 0 };
  if (form === UMBRELLA) return { ...common, form: "umbrella", K: values.K2! / 3, Psi0: values.Psi0! };
  const cross = new CrossTerms(forcefield, common.sources);
  const [M1 = 0] = cross.values("angle-angle", a, j, b, c);
  const [M2 = 0] = cross.values("angle-angle", b, j, a, c);
  const [M3 = 0] = cross.values("angle-angle", a, j, c, b);
  return {
    ...common,
    form: "class2",
    K: values.K ?? 0,
    Chi0: values.Chi0 ?? 0,
    M: [M1, M2, M3],
    Theta0: [
      cross.angle([a, j, b], [M1, M2]),
      cross.angle([a, j, c], [M2, M3]),
      cross.angle([b, j, c], [M1, M3]),
    ],
  };
}

/** The terms at each atom with three neighbours and, in class 2, at each triple of an atom's four. */
export function outOfPlaneTerms(
  forcefield: Forcefield,
  graph: Graph,
  numbers: TypeNumbers,
  gaps: Gaps,
  improperOrder: ImproperOrder,
): Terms<OutOfPlaneForm> {
  const centres = [improperOrder === "centre-third" ? 2 : 0, 1, 0];
  const collector = new Collector<OutOfPlaneForm>("out-of-plane", 4, numbers, gaps, (types, form) =>
    resolve(forcefield, types, centres[form]!, form),
  );
  const { names, ofAtom } = numbers;
  // With no row, OPLS-AA and class 2 still have the term, as zero.
  const usual = ["oplsaa", "class2"].indexOf(forcefield.form);
  const forms = new Map<number, number>();
  const add = (j: number, a: number, b: number, c: number): void => {
    const key =
      ((ofAtom[a]! * names.length + ofAtom[j]!) * names.length + ofAtom[b]!) * names.length + ofAtom[c]!;
    let form = forms.get(key);
    if (form === undefined) {
      const found = forcefield.lookUp("out-of-plane", ...[a, j, b, c].map((atom) => names[ofAtom[atom]!]!));
      form = found ? KINDS.indexOf(found.kind) : usual;
      forms.set(key, form);
    }
    if (form === WILSON) collector.add(form, a, j, b, c);
    else if (form === OPLS && improperOrder === "centre-third") collector.add(form, a, b, j, c);
    else if (form === OPLS) collector.add(form, j, a, b, c);
    else if (form === UMBRELLA) {
      collector.add(form, j, a, b, c);
      collector.add(form, j, b, c, a);
      collector.add(form, j, c, a, b);
    }
  };
  for (let atom = 0; atom < graph.size; atom++) {
    const degree = graph.degree(atom);
    if (ofAtom[atom]! < 0 || (degree !== 3 && (degree !== 4 || usual !== WILSON))) continue;
    const around = graph.neighbour.slice(graph.start[atom]!, graph.start[atom + 1]!).sort();
    if (around.some((other) => ofAtom[other]! < 0)) continue;
    const [a, b, c, d] = [around[0]!, around[1]!, around[2]!, around[3]];
    add(atom, a, b, c);
    if (d === undefined) continue;
    add(atom, a, b, d);
    add(atom, a, c, d);
    add(atom, b, c, d);
  }
  return collector.terms();
}
