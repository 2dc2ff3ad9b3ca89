import {
  type CSSResult,
  css,
  html,
  type LitElement,
  nothing,
  type ReactiveController,
  type TemplateResult,
} from "lit";
import { live } from "lit/directives/live.js";

/** What a combobox shows, and whom it tells. */
export interface ComboView {
  readonly text: string;
  readonly choices: readonly string[];
  readonly name: string;
  readonly disabled: boolean;
  readonly invalid: boolean;
  /** Whether text other than a choice can be typed. */
  readonly editable: boolean;
  readonly placeholder?: string;
  readonly required?: boolean;
  edit(text: string): void;
  commit(): void;
}

const TYPEAHEAD_PAUSE_MS = 800;
const PAGE = 7;

export const comboStyles: CSSResult = css`
  .combo {
    position: relative;
    display: flex;
    flex: 1;
    min-width: 0;
  }
  .combo input[role="combobox"] {
    padding-inline-end: 1.9em;
    text-overflow: ellipsis;
  }
  .combo input[readonly]:enabled {
    cursor: pointer;
  }
  .arrow {
    position: absolute;
    inset-block: 0;
    inset-inline-end: 0;
    width: 1.9em;
    height: 100%;
    padding-inline: 0.55em;
    fill: none;
    stroke: var(--muted);
    stroke-width: 1.6;
    cursor: pointer;
  }
  :disabled + .arrow {
    opacity: 0.55;
    pointer-events: none;
  }
  [role="listbox"] {
    inset: auto;
    max-height: 15.5em;
    margin: 0;
    padding: 0.25em;
    border: 1px solid var(--border);
    border-radius: var(--radius);
    background: var(--surface);
    color: var(--text);
    box-shadow: 0 6px 20px rgb(0 0 0 / 0.2);
  }
  [role="option"] {
    min-height: 1.8em;
    padding: 0.3em 0.5em;
    border-radius: 4px;
    cursor: pointer;
  }
  [role="option"]:hover {
    background: var(--raised);
  }
  [role="option"][aria-selected="true"] {
    outline: 1px solid var(--accent);
    outline-offset: -1px;
    background: var(--tint);
  }
`;

/** An ARIA combobox inside a widget. Its list is a popover, so that no dialog or scrolling frame clips it. */
export class Combo implements ReactiveController {
  readonly #host: LitElement;
  readonly #id: string;
  #open = false;
  #active = -1;
  #uncommitted = false;
  #typed = { text: "", time: 0 };

  constructor(host: LitElement, id: string) {
    this.#host = host;
    this.#id = id;
    host.addController(this);
  }

  hostUpdated(): void {
    const list = this.#part("-list");
    if (!list?.isConnected) return;
    if (list.matches(":popover-open") !== this.#open) list.togglePopover(this.#open);
    if (!this.#open) return;
    this.#place();
    this.#part(`-${this.#active}`)?.scrollIntoView({ block: "nearest" });
  }

  hostDisconnected(): void {
    this.#show(false);
  }

  render(view: ComboView): TemplateResult {
    const id = this.#id;
    const option = (choice: string, index: number): TemplateResult =>
      html`<div id="${id}-${index}" role="option" aria-selected=${index === this.#active}
        @click=${() => this.#choose(view, choice)}>${choice}</div>`;
    const keepFocus = (event: Event): void => event.preventDefault();
    return html`<div class="combo ${id}" part="${id}-box">
      <input id=${id} part=${id} role="combobox" autocomplete="off" spellcheck="false"
        aria-label=${id === "input" ? nothing : view.name} aria-describedby="error help"
        aria-expanded=${this.#open} aria-controls="${id}-list" aria-invalid=${view.invalid}
        aria-required=${view.required ?? false}
        aria-activedescendant=${this.#open && this.#active >= 0 ? `${id}-${this.#active}` : nothing}
        placeholder=${view.placeholder || nothing} .value=${live(view.text)}
        ?disabled=${view.disabled} ?readonly=${!view.editable}
        @input=${(event: Event) => this.#type(view, (event.target as HTMLInputElement).value)}
        @keydown=${(event: KeyboardEvent) => this.#press(view, event)}
        @click=${() => view.editable || this.#toggle(view)}
        @blur=${() => this.#finish(view)}>
      <svg class="arrow" viewBox="0 0 12 12" aria-hidden="true" ?hidden=${view.choices.length === 0}
        @mousedown=${keepFocus} @click=${() => this.#toggle(view)}><path d="M1.5 4l4.5 4.5 4.5-4.5" /></svg>
      <div id="${id}-list" role="listbox" popover="manual" tabindex="-1" aria-label=${view.name}
        @mousedown=${keepFocus}>${this.#open ? view.choices.map(option) : nothing}</div>
    </div>`;
  }

  #part(suffix = ""): HTMLElement | null {
    return this.#host.renderRoot.querySelector(`#${this.#id}${suffix}`);
  }

  #place = (): void => {
    const [box, list] = [this.#part()?.getBoundingClientRect(), this.#part("-list")];
    if (!box || !list) return;
    list.style.minWidth = `${box.width}px`;
    const above = box.bottom + list.offsetHeight + 4 > innerHeight && box.top > innerHeight - box.bottom;
    list.style.left = `${Math.max(0, Math.min(box.left, innerWidth - list.offsetWidth))}px`;
    list.style.top = `${above ? box.top - list.offsetHeight - 4 : box.bottom + 4}px`;
  };

  /** Scroll events do not leave a shadow root, so an open list checks its place on every frame. */
  #follow = (): void => {
    if (!this.#open) return;
    this.#place();
    requestAnimationFrame(this.#follow);
  };

  #show(open: boolean, active = -1): void {
    if (open && !this.#open) requestAnimationFrame(this.#follow);
    this.#open = open;
    this.#active = active;
    this.#host.requestUpdate();
  }

  #toggle(view: ComboView): void {
    this.#part()?.focus();
    this.#show(!this.#open && view.choices.length > 0, view.choices.indexOf(view.text));
  }

  #type(view: ComboView, text: string): void {
    this.#uncommitted = true;
    this.#show(this.#open, view.choices.indexOf(text));
    view.edit(text);
  }

  #choose(view: ComboView, choice: string): void {
    if (choice !== view.text) this.#type(view, choice);
    this.#finish(view);
  }

  #finish(view: ComboView): void {
    this.#show(false);
    if (!this.#uncommitted) return;
    this.#uncommitted = false;
    view.commit();
  }

  #press(view: ComboView, event: KeyboardEvent): void {
    if (event.isComposing || event.ctrlKey || event.metaKey) return;
    const { key } = event;
    const active = this.#open ? view.choices[this.#active] : undefined;
    const target = this.#target(view, event);
    const wasOpen = this.#open;
    if (target !== undefined) this.#show(true, Math.max(0, Math.min(target, view.choices.length - 1)));
    else if (key === "Enter" || key === "Tab" || (key === " " && !view.editable)) {
      if (active === undefined) this.#finish(view);
      else this.#choose(view, active);
      if (key === "Tab" || !wasOpen) return;
    } else if (key === "Escape" && wasOpen) this.#show(false);
    else return;
    // A dialog around the field must not take the key as its own.
    event.preventDefault();
    event.stopPropagation();
  }

  /** The choice that a key moves to, if it is such a key. */
  #target({ choices, text, editable }: ComboView, { key, timeStamp }: KeyboardEvent): number | undefined {
    if (choices.length === 0) return undefined;
    const current = this.#open ? this.#active : choices.indexOf(text);
    const step = { ArrowDown: 1, ArrowUp: -1, PageDown: PAGE, PageUp: -PAGE }[key];
    if (step !== undefined && this.#open) return current + step;
    if (key === "ArrowDown" || key === "ArrowUp") return current;
    if (editable) return undefined;
    if (key === "Home") return 0;
    if (key === "End") return choices.length - 1;
    if (key === " ") return this.#open ? undefined : current;
    if (key.length !== 1) return undefined;
    const before = timeStamp - this.#typed.time < TYPEAHEAD_PAUSE_MS ? this.#typed.text : "";
    this.#typed = { text: before + key.toLowerCase(), time: timeStamp };
    const found = choices.findIndex((choice) => choice.toLowerCase().startsWith(this.#typed.text));
    return found < 0 ? current : found;
  }
}
