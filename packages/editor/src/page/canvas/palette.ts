import { MAIN_NAMESPACE, type StepDescription } from "@seamm-ts/seamm-core";
import { theme } from "@seamm-ts/widgets/theme";
import {
  type CSSResultGroup,
  css,
  html,
  LitElement,
  nothing,
  type PropertyDeclarations,
  type TemplateResult,
} from "lit";
import { live } from "lit/directives/live.js";
import { styleMap } from "lit/directives/style-map.js";
import { colorOf } from "../app/icons.js";
import { chartAt, placesAround } from "../model/edits.js";
import type { Workspace } from "../model/workspace.js";

export interface PaletteActions {
  add(step: StepDescription): void;
  /** A step is being dragged, or no longer. */
  carry(step: StepDescription | undefined): void;
  leave(): void;
}

/** The steps that can go at the insertion point, and then those that can go after the step around it. */
class Palette extends LitElement {
  static override properties: PropertyDeclarations = {
    workspace: { attribute: false, hasChanged: () => true },
    query: { state: true },
    active: { state: true },
  };
  static override styles: CSSResultGroup = [
    theme,
    css`
      :host { display: flex; flex-direction: column; min-height: 0; }
      input { margin: 0.75rem 0.75rem 0.25rem; min-width: 0; }
      #steps { flex: 1; padding: 0 0.5rem 1rem; overflow: auto; outline-offset: -2px; }
      .caption { margin: 0.7rem 0.5rem 0.15rem; color: var(--muted); font-size: 0.85em; font-weight: 600; }
      [role="option"] { display: flex; align-items: center; gap: 0.6em; padding: 0.25rem 0.5rem; border-radius: var(--radius);
        cursor: pointer; user-select: none; overflow-wrap: anywhere; }
      [role="option"]::before { content: ""; flex: none; width: 0.6em; height: 0.6em; border-radius: 2px; background: var(--group); }
      [role="option"]:hover { background: var(--raised); }
      :host(:focus-within) [aria-selected="true"] { background: var(--tint); box-shadow: inset 0 0 0 1px var(--accent); }
      p { margin: 0.75rem 1rem; }
    `,
  ];

  declare workspace: Workspace;
  declare actions: PaletteActions;
  declare query: string;
  declare active: number;

  constructor() {
    super();
    this.query = "";
    this.active = 0;
  }

  override focus(): void {
    this.renderRoot.querySelector("input")?.focus();
  }

  #groups(): [caption: string, steps: StepDescription[]][] {
    const { catalog, chart, place } = this.workspace;
    const namespaces = [
      ...new Set(placesAround(chart, place).map(({ parent }) => chartAt(chart, parent).namespace)),
    ];
    // A loop brings its own Join.
    const joins = new Set(catalog.map(({ loopsFrom }) => loopsFrom));
    const words = this.query.toLowerCase().split(/\s+/);
    const has = (text: string): boolean => words.every((word) => text.toLowerCase().includes(word));
    const steps = namespaces.flatMap((namespace) =>
      catalog
        .filter((step) => step.namespace === namespace && !joins.has(step.name))
        .sort((a, b) => a.group.localeCompare(b.group) || a.title.localeCompare(b.title)),
    );
    const named = steps.filter(({ title, name }) => has(`${title} ${name}`));
    const groups = new Map<string, StepDescription[]>();
    for (const step of named.length > 0
      ? named
      : steps.filter(({ group, description }) => has(`${group} ${description}`))) {
      const owner =
        step.namespace !== MAIN_NAMESPACE &&
        catalog.find(({ subflowchart }) => subflowchart === step.namespace);
      const caption = owner ? `${owner.title}: ${step.group}` : step.group;
      groups.set(caption, [...(groups.get(caption) ?? []), step]);
    }
    return [...groups];
  }

  protected override render(): TemplateResult {
    const groups = this.#groups();
    const steps = groups.flatMap(([, members]) => members);
    const active = Math.min(this.active, steps.length - 1);
    const option = (step: StepDescription): TemplateResult => {
      const drag = (event: DragEvent): void => {
        event.dataTransfer?.setData("application/x-seamm-step", step.name);
        this.actions.carry(step);
      };
      return html`<div role="option" id="step-${steps.indexOf(step)}" aria-selected=${step === steps[active]} draggable="true"
        title=${step.description} style=${styleMap({ "--group": colorOf(step.group) })} @click=${() => this.#add(step)}
        @dragstart=${drag} @dragend=${() => this.actions.carry(undefined)}>${step.title}</div>`;
    };
    const search = ({ target }: Event): void => {
      [this.query, this.active] = [(target as HTMLInputElement).value, 0];
    };
    const key = (event: KeyboardEvent): void => this.#key(event, steps, active);
    const current = steps.length > 0 ? `step-${active}` : nothing;
    return html`<input role="combobox" aria-label="Search steps" placeholder="Search steps" aria-controls="steps"
        aria-expanded=${steps.length > 0} aria-activedescendant=${current} autocomplete="off" spellcheck="false"
        .value=${live(this.query)} @input=${search} @keydown=${key}>
      <div id="steps" role="listbox" aria-label="Steps" tabindex="0" aria-activedescendant=${current} ?hidden=${steps.length === 0} @keydown=${key}>
        ${groups.map(
          ([caption, members]) =>
            html`<div role="group" aria-label=${caption}><div class="caption" aria-hidden="true">${caption}</div>${members.map(option)}</div>`,
        )}
      </div>
      ${steps.length === 0 ? html`<p class="help" role="status">No step that can go here matches.</p>` : nothing}`;
  }

  #add(step: StepDescription): void {
    [this.query, this.active] = ["", 0];
    this.actions.add(step);
  }

  #key(event: KeyboardEvent, steps: readonly StepDescription[], active: number): void {
    const step = steps[active];
    if (event.ctrlKey || event.metaKey || event.altKey) return;
    if (event.key === "Escape") {
      this.query = "";
      this.actions.leave();
    } else if (step && event.key === "Enter") this.#add(step);
    else if (step && (event.key === "ArrowDown" || event.key === "ArrowUp")) {
      this.active = (active + (event.key === "ArrowDown" ? 1 : steps.length - 1)) % steps.length;
      this.renderRoot.querySelector(`#step-${this.active}`)?.scrollIntoView({ block: "nearest" });
    } else return;
    event.preventDefault();
  }
}
customElements.define("seamm-palette", Palette);
