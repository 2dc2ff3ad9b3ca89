import { theme } from "@seamm-ts/widgets/theme";
import { type CSSResultGroup, css, html, LitElement, type TemplateResult } from "lit";

export const modalStyles: CSSResultGroup = [
  theme,
  css`
    dialog {
      width: min(var(--width, 30rem), 100vw - 2rem);
      max-width: none;
      max-height: calc(100vh - 2rem);
      padding: 0;
      border: 1px solid var(--line);
      border-radius: 12px;
      background: var(--surface);
      color: inherit;
      box-shadow: 0 12px 40px rgb(0 0 0 / 0.28);
    }
    dialog[open] { display: flex; flex-direction: column; }
    dialog::backdrop { background: rgb(10 15 25 / var(--shade, 0.35)); }
    .head { padding: 1rem 1.25rem 0.5rem; }
    h2 { margin: 0; font-size: 1.2em; overflow-wrap: anywhere; }
    p { margin: 0.25rem 0 0; overflow-wrap: anywhere; }
    .content { flex: 1; min-height: 0; padding: 0.25rem 1.25rem 1rem; overflow: auto; }
    .buttons {
      display: flex;
      justify-content: end;
      gap: 0.5rem;
      padding: 0.75rem 1.25rem;
      border-top: 1px solid var(--line);
      background: var(--sunken);
    }
    .buttons button { min-width: 5.5em; }
  `,
];

/** A dialog that gives one answer, or none if it is cancelled. */
export abstract class Modal<Answer> extends LitElement {
  static override styles: CSSResultGroup = modalStyles;

  /** Whether it was accepted with the keys that save the file. */
  wantsSave = false;
  #answer: Answer | undefined;

  protected abstract heading(): unknown;
  protected abstract content(): unknown;

  /** The answer that OK gives. Without this, Ctrl+Enter does nothing. */
  protected accept?(): void;

  /** Puts the focus where typing should start. */
  protected opened?(): void;

  protected buttons(): unknown {
    return html`<button @click=${() => this.finish()}>Cancel</button>
      <button class="primary" @click=${() => this.accept?.()}>OK</button>`;
  }

  async ask(): Promise<Answer | undefined> {
    document.body.append(this);
    await this.updateComplete;
    const dialog = this.renderRoot.querySelector("dialog")!;
    dialog.showModal();
    this.opened?.();
    await new Promise<void>((resolve) => {
      this.#closed = resolve;
    });
    this.remove();
    return this.#answer;
  }

  #closed = (): void => {};

  protected finish(answer?: Answer): void {
    this.#answer = answer;
    this.renderRoot.querySelector("dialog")?.close();
    // The close event comes a frame later, by when the next key may have been pressed.
    this.#closed();
  }

  protected override render(): TemplateResult {
    return html`<dialog aria-labelledby="heading" @close=${() => this.#closed()} @keydown=${this.#key}>
      <div class="head"><h2 id="heading">${this.heading()}</h2></div>
      <div class="content">${this.content()}</div>
      <div class="buttons">${this.buttons()}</div>
    </dialog>`;
  }

  #key(event: KeyboardEvent): void {
    // The editor's own keys do not reach behind a dialog.
    event.stopPropagation();
    if (!(event.ctrlKey || event.metaKey) || !["s", "Enter"].includes(event.key)) return;
    event.preventDefault();
    this.wantsSave = event.key === "s";
    this.accept?.();
  }
}
