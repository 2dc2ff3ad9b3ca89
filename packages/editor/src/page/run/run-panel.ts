import { LitElement } from "lit";

export class RunPanel extends LitElement {
  declare text: string;
  declare path: string | undefined;
  async start(): Promise<void> {}
}
customElements.define("seamm-run-panel", RunPanel);
