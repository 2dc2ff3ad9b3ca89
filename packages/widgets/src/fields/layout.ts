import { type CSSResult, css } from "lit";

/** A label beside or above its content. Labels share a column through `--seamm-label-width`. */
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
  :host([label-position="top"]) .field {
    grid-template-columns: minmax(0, 1fr);
  }
  :host([label-position="top"]) .label {
    text-align: start;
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
