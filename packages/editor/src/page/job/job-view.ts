import { html, LitElement, type TemplateResult } from "lit";

/** Shows the job in the folder `path`. */
export class JobView extends LitElement {
  static override properties = { path: {} };
  declare path: string;

  override render(): TemplateResult {
    return html`<h2>${this.path}</h2>`;
  }
}

customElements.define("seamm-job-view", JobView);
