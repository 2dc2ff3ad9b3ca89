import type { StepDescription } from "@seamm-ts/seamm-core";
import { theme } from "@seamm-ts/widgets/theme";
import {
  type CSSResultGroup,
  html,
  LitElement,
  nothing,
  type PropertyDeclarations,
  type TemplateResult,
} from "lit";
import { classMap } from "lit/directives/class-map.js";
import { repeat } from "lit/directives/repeat.js";
import { styleMap } from "lit/directives/style-map.js";
import { colorOf, icon } from "../app/icons.js";
import { disconnect, type Place } from "../model/edits.js";
import type { Finding } from "../model/findings.js";
import { labelOf, summaryOf } from "../model/summary.js";
import { type Chart, type Item, indexOf, ROOT } from "../model/tree.js";
import type { Workspace } from "../model/workspace.js";
import { type CanvasActions, Gestures } from "./gestures.js";
import { canvasStyles } from "./styles.js";

const MOST_FINDINGS = 2;

const isAt = (place: Place | undefined, parent: number, index: number): boolean =>
  place?.parent === parent && place.index === index;

/** Draws the tree of steps as boxes and arrows. */
export class Canvas extends LitElement {
  static override properties: PropertyDeclarations = {
    // The workspace changes within itself, so the canvas is drawn whenever its host is.
    workspace: { attribute: false, hasChanged: () => true },
    draft: { attribute: false },
    findings: { attribute: false },
    running: { attribute: false },
    zoom: { attribute: false },
  };
  static override styles: CSSResultGroup = [theme, canvasStyles];

  declare workspace: Workspace;
  declare actions: CanvasActions;
  /** What is drawn in place of the document while a dialog is open. */
  declare draft: Chart | undefined;
  declare findings: readonly Finding[];
  /** The key of the step that is running. */
  declare running: number | undefined;
  declare zoom: number;
  readonly #gestures = new Gestures(this);
  #place: Place | undefined;

  /** Scrolls to the selection or the insertion point, and may give it the focus. */
  async reveal({ focus = true } = {}): Promise<void> {
    this.requestUpdate();
    await this.updateComplete;
    const stop = this.renderRoot.querySelector<HTMLElement>('[tabindex="0"]');
    stop?.scrollIntoView({ block: "nearest", inline: "nearest" });
    if (focus) stop?.focus({ preventScroll: true });
  }

  /** Offers the places that take a step which is dragged from the palette. */
  carry(step: StepDescription | undefined): void {
    this.#gestures.carry(step);
  }

  get #chart(): Chart {
    return this.draft ?? this.workspace.chart;
  }

  /** The step that Tab stops at, unless that is a gap. */
  get #cursor(): number | undefined {
    const { gap, selection } = this.workspace;
    return gap ? undefined : ([...selection].at(-1) ?? ROOT);
  }

  protected override render(): TemplateResult {
    const gestures = this.#gestures;
    this.#place = this.workspace.place;
    const { title } = this.#chart.graph;
    const start = html`<div class="box start" role="button" data-key=${ROOT} tabindex=${this.#cursor === ROOT ? 0 : -1}
      aria-pressed=${this.workspace.selection.has(ROOT)}>
      <div class="title">Start</div>${title ? html`<div class="summary">${title}</div>` : nothing}${this.#findings()}</div>`;
    return html`<div class="sheet" style=${styleMap({ zoom: this.zoom })} role="application" aria-label="Flowchart"
      aria-description="Arrow keys choose a step, Enter edits it, and Insert adds one. F1 lists all keys."
      @click=${gestures.click} @dblclick=${gestures.doubleClick} @keydown=${gestures.key}
      @dragstart=${gestures.dragStart} @dragenter=${gestures.dragOver} @dragover=${gestures.dragOver}
      @drop=${gestures.drop} @dragend=${() => this.carry(undefined)}>${this.#graph(this.#chart, ROOT, start)}</div>`;
  }

  #graph(chart: Chart, owner: number, first: unknown, last?: unknown): TemplateResult {
    const note = chart.disorder
      ? html`<p class="note"><strong>These steps have no order</strong>In the file, ${chart.disorder}. The arrows are saved
          as they are. To put the steps in order here, disconnect them first.</p>
          <button @click=${() => this.workspace.commit(disconnect(this.workspace.chart, owner))}>Disconnect the steps</button>`
      : html`<p class="note"><strong>Not connected</strong>These steps do not run. Drag them into the flowchart, or delete them.</p>`;
    return html`<div class="chart">
      <div class="column">${first}${chart.disorder ? nothing : html`${this.#sequence(chart.steps, owner)}${last}`}</div>
      ${
        chart.loose.length > 0 || chart.disorder
          ? html`<div class="loose" role="group" aria-label="Not connected">${note}
              ${repeat(
                chart.loose,
                ({ key }) => key,
                (item) => this.#item(item),
              )}</div>`
          : nothing
      }
    </div>`;
  }

  #sequence(items: readonly Item[], parent: number): TemplateResult {
    return html`${this.#gap(items, parent, 0)}${repeat(
      items,
      ({ key }) => key,
      (item, index) => html`${this.#item(item)}${this.#gap(items, parent, index + 1)}`,
    )}`;
  }

  #gap(items: readonly Item[], parent: number, index: number): TemplateResult {
    const owner = indexOf(this.#chart).get(parent)?.item;
    const before = items[index - 1]?.node.title;
    const name = before
      ? `Add a step after ${before}`
      : `Add a step at the start of ${owner?.node.title ?? "the flowchart"}`;
    const classes = {
      arrow: index < items.length,
      end: index === items.length && !owner?.body,
      empty: items.length === 0,
      current: !this.#gestures.isDragging && isAt(this.#place, parent, index),
      open: this.#gestures.accepts({ parent, index }),
      over: isAt(this.#gestures.target, parent, index),
    };
    return html`<div class="gap ${classMap(classes)}" role="button" aria-label=${name} data-parent=${parent} data-index=${index}
      tabindex=${isAt(this.workspace.gap, parent, index) ? 0 : -1}
      ><span class="plus">${icon("plus")}${items.length === 0 ? "Add a step" : nothing}</span></div>`;
  }

  #item(item: Item): TemplateResult {
    const { key, node, body, chart } = item;
    const step = node.description;
    const usual = step?.defaultSteps?.join(" → ");
    const emptyNote = usual
      ? `While this is empty, its default steps run: ${usual}.`
      : "This is empty, so it runs nothing.";
    const inner = body
      ? html`<div class="inner loop column" role="group" aria-label="Body of ${node.title}">${this.#sequence(body, key)}</div>
          <div class="back"></div>`
      : chart &&
        html`<div class="inner sub" role="group" aria-label="Steps of ${node.title}">
          ${this.#graph(chart, key, nothing, chart.steps.length === 0 ? html`<p class="note">${emptyNote}</p>` : nothing)}</div>`;
    return html`<div class="item ${body ? "repeats" : ""}" style=${styleMap({ "--group": step ? colorOf(step.group) : "var(--border)" })}
      >${this.#box(item)}${inner}</div>`;
  }

  #box(item: Item): TemplateResult {
    const { key, node } = item;
    const isRunning = key === this.running;
    const classes = {
      unknown: !node.description,
      running: isRunning,
      wrong: this.findings.some((finding) => finding.key === key && !finding.isWarning),
    };
    const tag = isRunning ? "running" : !node.description && "not installed";
    return html`<div class="box ${classMap(classes)}" role="button" draggable="true" data-key=${key}
      tabindex=${this.#cursor === key ? 0 : -1} aria-pressed=${this.workspace.selection.has(key)}>
      <div class="head"><span class="title">${node.title}</span> ${tag ? html`<span class="tag">${tag}</span>` : nothing}
        <span class="number">${indexOf(this.#chart).get(key)?.label}</span></div>
      <div class="summary">${summaryOf(item).map(({ name, text }) => html`<span class="setting">${name} <b>${text}</b></span> `)}</div>
      ${this.#findings(item)}
    </div>`;
  }

  /** Those of a step, or else of the flowchart as a whole. */
  #findings(item?: Item): unknown {
    const findings = this.findings.filter((finding) => finding.key === (item?.key ?? ROOT));
    const more = findings.length - MOST_FINDINGS;
    const line = ({ parameter, message, isWarning }: Finding): TemplateResult =>
      html`<div class="finding ${isWarning ? "warning" : ""}" title=${message}>${icon("alert")}<span>${parameter ? `${item ? labelOf(item, parameter) : parameter}: ` : ""}${message}</span></div>`;
    return html`${findings.slice(0, MOST_FINDINGS).map(line)}${more > 0 ? html`<div class="summary">and ${more} more</div>` : nothing}`;
  }
}
customElements.define("seamm-canvas", Canvas);
