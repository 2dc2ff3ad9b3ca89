// What clicks, keys and drags on the canvas do.
import type { StepDescription } from "@seamm-ts/seamm-core";
import type { LitElement } from "lit";
import { acceptor, chartAt, itemsAt, move, type Place } from "../model/edits.js";
import { indexOf, ROOT } from "../model/tree.js";
import type { Workspace } from "../model/workspace.js";

/** What the canvas leaves to its host. */
export interface CanvasActions {
  edit(key: number): void;
  /** Lets the user choose a step for the insertion point. */
  choose(): void;
}

interface Host extends LitElement {
  readonly workspace: Workspace;
  readonly actions: CanvasActions;
  reveal(): Promise<void>;
}

const stopOf = (event: Event): HTMLElement | null => (event.target as Element).closest(".box, .gap");
const keyOf = (stop: HTMLElement | null | undefined): number | undefined =>
  stop?.dataset.key === undefined ? undefined : Number(stop.dataset.key);
const placeOf = ({ dataset }: HTMLElement): Place => ({
  parent: Number(dataset.parent),
  index: Number(dataset.index),
});

export class Gestures {
  /** Where the drag would drop. */
  target: Place | undefined;
  #drag: { accepts(place: Place): boolean; drop(place: Place): void } | undefined;

  constructor(private readonly host: Host) {}

  get isDragging(): boolean {
    return this.#drag !== undefined;
  }

  accepts(place: Place): boolean {
    return this.#drag?.accepts(place) ?? false;
  }

  /** Starts the drag of a new step, or ends any drag. */
  carry(step: StepDescription | undefined): void {
    const { workspace } = this.host;
    this.#drag = step && {
      accepts: ({ parent }) => chartAt(workspace.chart, parent).namespace === step.namespace,
      drop: (place) => workspace.add(step, place),
    };
    this.target = undefined;
    this.host.requestUpdate();
  }

  readonly click = (event: MouseEvent): void => {
    const { workspace, actions } = this.host;
    const stop = stopOf(event);
    const key = keyOf(stop);
    const chosen = [...workspace.selection];
    if (!stop) workspace.select([]);
    else if (key === undefined) {
      workspace.point(placeOf(stop));
      actions.choose();
    } else if (event.shiftKey) this.#extendTo(key);
    else if (!event.ctrlKey && !event.metaKey) workspace.select([key]);
    else workspace.select(chosen.includes(key) ? chosen.filter((other) => other !== key) : [...chosen, key]);
  };

  readonly doubleClick = (event: MouseEvent): void => {
    const key = keyOf(stopOf(event));
    if (key !== undefined) this.host.actions.edit(key);
  };

  readonly key = (event: KeyboardEvent): void => {
    const stop = stopOf(event);
    if (!stop || event.altKey || event.ctrlKey || event.metaKey) return;
    const { workspace, actions } = this.host;
    const key = keyOf(stop);
    if (event.key === "Enter" || event.key === " ") {
      if (key === undefined) actions.choose();
      else actions.edit(key);
    } else if (event.key === "Escape") {
      workspace.select(key === undefined ? [] : [key]);
      void this.host.reveal();
    } else if (!this.#navigate(event, stop)) return;
    event.preventDefault();
  };

  /** Up and Down go from step to step. Left and Right stop at the insertion points too. */
  #navigate({ key, shiftKey }: KeyboardEvent, from: HTMLElement): boolean {
    const stops = [...this.host.renderRoot.querySelectorAll<HTMLElement>(".box, .gap")];
    const at = stops.indexOf(from);
    const [before, after] = [stops.slice(0, at).reverse(), stops.slice(at + 1)];
    const ways: Record<string, HTMLElement[]> = {
      ArrowUp: before,
      ArrowLeft: before,
      ArrowDown: after,
      ArrowRight: after,
      Home: stops,
      End: stops.toReversed(),
    };
    if (!Object.hasOwn(ways, key)) return false;
    const wanted = shiftKey ? ".box" : /Left|Right/.test(key) ? "*" : ".box, .empty";
    const next = ways[key]!.find((stop) => stop.matches(wanted));
    if (!next) return true;
    const step = keyOf(next);
    if (step === undefined) this.host.workspace.point(placeOf(next));
    else if (shiftKey) this.#extendTo(step);
    else this.host.workspace.select([step]);
    void this.host.reveal();
    return true;
  }

  /** Selects from the step that was chosen first to this one. */
  #extendTo(key: number): void {
    const { workspace } = this.host;
    const order = [ROOT, ...indexOf(workspace.chart).keys()];
    const [from, to] = [[...workspace.selection][0] ?? key, key].map((end) => order.indexOf(end)) as [
      number,
      number,
    ];
    workspace.select(from <= to ? order.slice(from, to + 1) : order.slice(to, from + 1).reverse());
  }

  readonly dragStart = (event: DragEvent): void => {
    const { workspace } = this.host;
    const key = keyOf(stopOf(event));
    if (key === undefined) return;
    if (!workspace.selection.has(key)) workspace.select([key]);
    const keys = workspace.selection;
    event.dataTransfer?.setData("application/x-seamm-step", String(key));
    this.#drag = {
      accepts: acceptor(workspace.chart, keys),
      drop: (place) => workspace.commit(move(workspace.chart, keys, place), { selection: keys }),
    };
    this.host.requestUpdate();
  };

  readonly dragOver = (event: DragEvent): void => {
    const target = this.#placesUnder(event).find((place) => this.accepts(place));
    if (target) event.preventDefault();
    if (target?.parent === this.target?.parent && target?.index === this.target?.index) return;
    this.target = target;
    this.host.requestUpdate();
  };

  readonly drop = (event: DragEvent): void => {
    event.preventDefault();
    if (this.target) this.#drag?.drop(this.target);
    this.carry(undefined);
    void this.host.reveal();
  };

  /** The upper half of a box stands for the place before it, and the lower half for the next one. */
  #placesUnder(event: DragEvent): Place[] {
    const { chart } = this.host.workspace;
    const stop = stopOf(event);
    const key = keyOf(stop);
    if (!stop)
      return (event.target as Element).closest(".item, .loose")
        ? []
        : [{ parent: ROOT, index: chart.steps.length }];
    if (key === undefined) return [placeOf(stop)];
    const inside = itemsAt(chart, key) ? [{ parent: key, index: 0 }] : [];
    const found = indexOf(chart).get(key);
    if (!found || found.isLoose) return inside;
    const { parent, index } = found;
    const { top, height } = stop.getBoundingClientRect();
    return event.clientY < top + height / 2
      ? [{ parent, index }, ...inside]
      : [...inside, { parent, index: index + 1 }];
  }
}
