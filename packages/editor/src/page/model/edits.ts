// The changes that can be made to a document. Each gives a new one, or throws an InputError that tells the user why not.
import { InputError, type Node, Parameters, type Stored, type Value } from "@seamm-ts/seamm-core";
import { type Chart, childrenOf, type Item, indexOf, type Located, ROOT, withBodies } from "./tree.js";

/** A point between steps: before the child `index` of the loop or step `parent`. */
export interface Place {
  readonly parent: number;
  readonly index: number;
}

const DISORDERED = "The arrows of this flowchart give no order: disconnect its steps first.";

/** Rebuilds the tree from its leaves up. */
function rebuild(
  chart: Chart,
  change: {
    list?(items: readonly Item[], parent: number, isLoose: boolean): readonly Item[];
    chart?(chart: Chart, owner: number): Chart;
  },
  owner = ROOT,
): Chart {
  const list = (items: readonly Item[], parent: number, isLoose = false): readonly Item[] => {
    const rebuilt = items.map((item) => ({
      ...item,
      body: item.body && list(item.body, item.key),
      chart: item.chart && rebuild(item.chart, change, item.key),
    }));
    return change.list?.(rebuilt, parent, isLoose) ?? rebuilt;
  };
  const rebuilt = { ...chart, steps: list(chart.steps, owner), loose: list(chart.loose, owner, true) };
  return change.chart?.(rebuilt, owner) ?? rebuilt;
}

/** The graph that the children of `parent` belong to. */
export function chartAt(root: Chart, parent: number): Chart {
  const found = indexOf(root).get(parent);
  return !found ? root : found.item.body ? found.chart : (found.item.chart ?? found.chart);
}

export function itemsAt(root: Chart, parent: number): readonly Item[] | undefined {
  const found = indexOf(root).get(parent);
  return parent === ROOT ? root.steps : found && childrenOf(found.item);
}

/** An item and those around it, innermost first. */
function lineage(root: Chart, key: number): Located[] {
  const found = indexOf(root).get(key);
  return found ? [found, ...lineage(root, found.parent)] : [];
}

/** The chosen items in their order, without those that are inside another of them. */
export function outermost(root: Chart, keys: ReadonlySet<number>): Located[] {
  return [...indexOf(root).values()].filter(
    ({ item, parent }) =>
      keys.has(item.key) && !lineage(root, parent).some((outer) => keys.has(outer.item.key)),
  );
}

/** The place itself, and then the place after each step around it. */
export function placesAround(root: Chart, place: Place): Place[] {
  const after = ({ parent, index, isLoose, chart }: Located): Place => ({
    parent,
    index: isLoose ? chart.steps.length : index + 1,
  });
  return [place, ...lineage(root, place.parent).map(after)];
}

/** Every point between steps, in the order in which they are drawn. */
export function allPlaces(root: Chart, parent = ROOT): Place[] {
  const items = itemsAt(root, parent);
  if (!items) return [];
  return [
    { parent, index: 0 },
    ...items.flatMap((item, index) => [...allPlaces(root, item.key), { parent, index: index + 1 }]),
  ];
}

export function insert(root: Chart, place: Place, items: readonly Item[]): Chart {
  const target = chartAt(root, place.parent);
  if (target.disorder) throw new InputError(DISORDERED);
  // Ids are unique only within one graph, so a step from another may need a new one.
  const taken = new Set(
    withBodies([...target.steps, ...target.loose]).flatMap(({ node, join }) => [node.id, join?.id]),
  );
  const unique = (node: Node): Node => {
    const own = taken.has(node.id) ? node.with({ id: undefined }) : node;
    taken.add(own.id);
    return own;
  };
  const adopt = (item: Item): Item => ({
    ...item,
    node: unique(item.node),
    join: item.join && unique(item.join),
    body: item.join && (item.body ?? []).map(adopt),
  });
  const adopted = items.map(adopt);
  return rebuild(root, {
    list: (list, parent, isLoose) =>
      parent === place.parent && !isLoose ? list.toSpliced(place.index, 0, ...adopted) : list,
  });
}

export function remove(root: Chart, keys: ReadonlySet<number>): Chart {
  const chosen = outermost(root, keys);
  if (chosen.some(({ chart }) => chart.disorder)) throw new InputError(DISORDERED);
  return chosen.length === 0
    ? root
    : rebuild(root, { list: (list) => list.filter(({ key }) => !keys.has(key)) });
}

/** Gives a test of whether these steps can go to a place: not into themselves, nor among steps of another kind. */
export function acceptor(root: Chart, keys: ReadonlySet<number>): (place: Place) => boolean {
  const charts = [...new Set(outermost(root, keys).map(({ chart }) => chart))];
  return ({ parent }) => {
    const target = chartAt(root, parent);
    return (
      !target.disorder &&
      charts.every(({ namespace, disorder }) => namespace === target.namespace && !disorder) &&
      !lineage(root, parent).some(({ item }) => keys.has(item.key))
    );
  };
}

export function move(root: Chart, keys: ReadonlySet<number>, place: Place): Chart {
  const chosen = outermost(root, keys);
  if (chosen.some(({ chart }) => chart.disorder)) throw new InputError(DISORDERED);
  if (!acceptor(root, keys)(place)) throw new InputError("These steps cannot go there.");
  const siblings = chosen.filter(({ parent, isLoose }) => parent === place.parent && !isLoose);
  const index = place.index - siblings.filter((sibling) => sibling.index < place.index).length;
  if (siblings.length === chosen.length && siblings.every((sibling, n) => sibling.index === index + n))
    return root;
  const items = chosen.map(({ item }) => item);
  return insert(remove(root, keys), { parent: place.parent, index }, items);
}

/** Moves steps to the next place up or down that takes them, which may be inside a loop or outside it. */
export function nudge(root: Chart, keys: ReadonlySet<number>, direction: -1 | 1): Chart {
  const edge = outermost(root, keys).at(direction < 0 ? 0 : -1);
  if (!edge) return root;
  if (edge.isLoose) return move(root, keys, { parent: edge.parent, index: edge.chart.steps.length });
  const places = direction < 0 ? allPlaces(root).reverse() : allPlaces(root);
  const own = direction < 0 ? edge.index : edge.index + 1;
  const from = places.findIndex(({ parent, index }) => parent === edge.parent && index === own);
  const target = places.slice(from + 1).find(acceptor(root, keys));
  return target ? move(root, keys, target) : root;
}

export function setParameters(root: Chart, key: number, values: Readonly<Record<string, Stored>>): Chart {
  const edit = ({ migrated, ...item }: Item): Item => {
    const { id, position } = item.node;
    const parameters = new Parameters(Object.entries(values));
    return { ...item, node: (migrated ?? item.node).with({ id, position, parameters }) };
  };
  return rebuild(root, { list: (list) => list.map((item) => (item.key === key ? edit(item) : item)) });
}

export function setMetadata(root: Chart, changes: ReadonlyMap<string, Value>): Chart {
  const graph = root.graph.with(root.graph.nodes, root.graph.edges);
  for (const [key, value] of changes) graph.metadata.set(key, value);
  return { ...root, graph };
}

/** Has every graph that has an order written on the grid. */
export function tidy(root: Chart): Chart {
  return rebuild(root, { chart: (chart) => (chart.disorder ? chart : { ...chart, shape: undefined }) });
}

/** Drops the arrows of a graph that has no order, so that its steps can be put in one. */
export function disconnect(root: Chart, key: number): Chart {
  return rebuild(root, {
    chart: (chart, owner) =>
      owner === key && chart.disorder
        ? { ...chart, disorder: undefined, graph: chart.graph.with(chart.graph.nodes, []) }
        : chart,
  });
}
