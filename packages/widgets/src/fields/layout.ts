import { type CSSResult, css } from "lit";

/** A label on any side of its content. Labels share a column through `--seamm-label-width`. */
export const labelLayout: CSSResult = css`
  :host {
    display: block;
  }
  .field {
    display: grid;
    grid-template-columns: var(--seamm-label-width, max-content) minmax(0, 1fr);
    gap: 0.2em 0.75em;
    align-items: baseline;
  }
  .label {
    text-align: end;
    overflow-wrap: break-word;
  }
  .field > :not(.label) {
    grid-column: -2;
  }
  .field.bare,
  :host([label-position="top"]) .field,
  :host([label-position="bottom"]) .field {
    grid-template-columns: minmax(0, 1fr);
  }
  :host([label-position]:not([label-position="left"])) .label {
    text-align: start;
  }
  :host([label-position="bottom"]) .label {
    grid-row: 2;
  }
  :host([label-position="right"]) .field:not(.bare) {
    grid-template-columns: minmax(0, 1fr) var(--seamm-label-width, max-content);
  }
  :host([label-position="right"]) .field:not(.bare) > .label {
    grid-area: 1 / 2;
  }
  :host([label-position="right"]) .field > :not(.label) {
    grid-column: 1;
  }
  .content {
    display: flex;
    gap: 0.4em;
    align-items: baseline;
  }
  .content[inert] {
    opacity: 0.55;
  }
  .error:empty {
    position: absolute;
  }
`;
