import { Flowchart, InputError, type StepDescription } from "@seamm-ts/seamm-core";
import { chartAt, insert, itemsAt, outermost, type Place, placesAround, remove } from "./edits.js";
import { type Catalog, type Chart, chartOf, type Item, indexOf, newItem, ROOT } from "./tree.js";

interface State {
  readonly chart: Chart;
  /** In the order in which they were chosen. */
  readonly selection: ReadonlySet<number>;
  /** The insertion point, if it is not the one after the selection. */
  readonly gap?: Place;
}

const NOTHING: ReadonlySet<number> = new Set();

/** The document that is being edited, with its selection and its history. */
export class Workspace {
  #state: State;
  #saved: Chart;
  #past: State[] = [];
  #future: State[] = [];

  constructor(
    readonly catalog: Catalog,
    private readonly changed: () => void = () => {},
  ) {
    this.#saved = chartOf(new Flowchart(), catalog);
    this.#state = { chart: this.#saved, selection: NOTHING };
  }

  get chart(): Chart {
    return this.#state.chart;
  }

  get selection(): ReadonlySet<number> {
    return this.#state.selection;
  }

  get gap(): Place | undefined {
    return this.#state.gap;
  }

  get isDirty(): boolean {
    return this.chart !== this.#saved;
  }

  get canUndo(): boolean {
    return this.#past.length > 0;
  }

  get canRedo(): boolean {
    return this.#future.length > 0;
  }

  /** Where a new step goes: at the chosen gap, after the step chosen last, or at the end. */
  get place(): Place {
    const last = [...this.selection].at(-1);
    if (this.gap || last === ROOT) return this.gap ?? { parent: ROOT, index: 0 };
    const found = last === undefined ? undefined : indexOf(this.chart).get(last);
    if (!found) return { parent: ROOT, index: this.chart.steps.length };
    return { parent: found.parent, index: found.isLoose ? found.chart.steps.length : found.index + 1 };
  }

  /** The nearest place to the insertion point that takes steps of a namespace. */
  placeFor(namespace: string): Place | undefined {
    return placesAround(this.chart, this.place).find(
      ({ parent }) => chartAt(this.chart, parent).namespace === namespace,
    );
  }

  /** Starts on another document, with no history. */
  load(chart: Chart): void {
    [this.#saved, this.#past, this.#future] = [chart, [], []];
    this.#set({ chart, selection: NOTHING });
  }

  markSaved(chart: Chart): void {
    this.#saved = chart;
    this.changed();
  }

  select(keys: Iterable<number>): void {
    this.#set({ chart: this.chart, selection: new Set(keys) });
  }

  point(gap: Place): void {
    this.#set({ chart: this.chart, selection: NOTHING, gap });
  }

  /** Makes a change that can be undone. */
  commit(chart: Chart, after: Omit<State, "chart"> = this.#state): void {
    if (chart === this.chart) return;
    this.#past.push(this.#state);
    this.#future = [];
    this.#set({ ...after, chart });
  }

  undo(): void {
    this.#travel(this.#past, this.#future);
  }

  redo(): void {
    this.#travel(this.#future, this.#past);
  }

  /** Adds a step. If it holds others, the insertion point moves inside it. */
  add(step: StepDescription, place = this.placeFor(step.namespace)): void {
    if (!place) throw new InputError(`"${step.title}" cannot go here.`);
    const item = newItem(step, this.catalog);
    const chart = insert(this.chart, place, [item]);
    const gap = itemsAt(chart, item.key) && { parent: item.key, index: 0 };
    this.commit(chart, { selection: new Set([item.key]), gap });
  }

  /** Inserts the connected steps of another flowchart. */
  paste({ steps, namespace, disorder }: Chart): readonly Item[] {
    if (disorder) throw new InputError(`The clipboard's flowchart has no order: ${disorder}.`);
    const place = this.placeFor(namespace);
    if (!place) {
      const home =
        this.catalog.find((step) => step.subflowchart === namespace)?.title ?? "their own kind of step";
      throw new InputError(`These steps belong inside ${home}: choose a place there.`);
    }
    if (steps.length > 0)
      this.commit(insert(this.chart, place, steps), { selection: new Set(steps.map(({ key }) => key)) });
    return steps;
  }

  /** Deletes the selection, and leaves the insertion point where it was. */
  delete(): void {
    const [first] = outermost(this.chart, this.selection);
    if (!first) return;
    const gap = first.isLoose ? undefined : { parent: first.parent, index: first.index };
    this.commit(remove(this.chart, this.selection), { selection: NOTHING, gap });
  }

  #travel(from: State[], to: State[]): void {
    const state = from.pop();
    if (!state) return;
    to.push(this.#state);
    this.#set(state);
  }

  #set(state: State): void {
    this.#state = state;
    this.changed();
  }
}
