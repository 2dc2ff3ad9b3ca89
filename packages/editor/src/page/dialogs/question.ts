import { html } from "lit";
import { Modal } from "./modal.js";

class Question extends Modal<string> {
  text = "";
  detail: unknown = "";
  choices: readonly string[] = [];

  protected heading(): unknown {
    return this.text;
  }

  protected content(): unknown {
    return typeof this.detail === "string" ? html`<p>${this.detail}</p>` : this.detail;
  }

  protected override buttons(): unknown {
    return this.choices.map((choice, index) => {
      const isLast = index === this.choices.length - 1;
      return html`<button class=${isLast ? "primary" : ""} ?autofocus=${isLast}
        @click=${() => this.finish(choice)}>${choice}</button>`;
    });
  }
}
customElements.define("seamm-question", Question);

/** Gives the button that was pressed, of which the last is the default. */
export function ask<const Choice extends string>(
  text: string,
  detail: unknown,
  choices: readonly Choice[],
): Promise<Choice | undefined> {
  return Object.assign(new Question(), { text, detail, choices }).ask() as Promise<Choice | undefined>;
}
