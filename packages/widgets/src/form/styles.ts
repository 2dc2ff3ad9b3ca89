import { type CSSResult, css } from "lit";

/** Rows of fields with their inputs in one column, whatever their indent. Where there is room, the help is beside them. */
export const fieldStyles: CSSResult = css`
  fieldset { min-width: 0; margin: 0; padding: 0; border: 0; }
  fieldset:disabled { opacity: 1; }
  p { margin: 0; }
  .rows { display: grid; grid-template-columns: minmax(0, 1fr); gap: 0.55em; }
  .rows > .scalar, .row > .scalar { --seamm-label-width: calc(13.5em - var(--indent, 0em)); --seamm-unit-width: 8em; }
  .scalar::part(label) { text-align: start; }
  button.link { padding-inline: 0.4em; color: var(--accent); }
  @container (min-width: 50em) {
    :is(.rows, .row) > .scalar::part(field) { grid-template-columns: var(--seamm-label-width) 21em minmax(0, 1fr); }
    :is(.rows, .row) > .scalar::part(content) { grid-area: 1 / 2; }
    :is(.rows, .row) > .scalar::part(help) { grid-area: 1 / 3; align-self: center; line-height: 1.25; }
    :is(.rows, .row) > .scalar::part(error) { grid-area: 2 / 2 / auto / -1; }
  }
  @container (max-width: 28em) {
    :is(.rows, .row) > .scalar::part(field) { grid-template-columns: minmax(0, 1fr); }
  }
`;

export const tableStyles: CSSResult = css`
  table { width: 100%; border-collapse: collapse; }
  th, td { padding: 0.2em 0.3em; text-align: start; }
  thead th { padding-block: 0.4em; box-shadow: inset 0 -1px var(--line); font-size: 0.9em; font-weight: 600; }
`;

export const formStyles: CSSResult = css`
  :host { display: flex; flex-direction: column; min-height: 0; container-type: inline-size; }
  fieldset { display: contents; }
  [role="tablist"] { display: flex; flex: none; gap: 0.25em; margin-bottom: 0.8em; border-bottom: 1px solid var(--line); }
  button[role="tab"] {
    border: 0;
    border-bottom: 2px solid transparent;
    border-radius: var(--radius) var(--radius) 0 0;
    background: none;
    color: var(--muted);
    outline-offset: -2px;
  }
  button[role="tab"][aria-selected="true"] { border-color: var(--accent); color: var(--text); }
  .mark { margin-inline-start: 0.4em; color: var(--danger); font-size: 0.7em; vertical-align: middle; }
  .panel { position: relative; flex: 1; min-height: 0; padding: 0 3px 3px; overflow: auto; }
  .panel > :first-child:not(seamm-results-table, slot) { margin-top: 3px; }
  #flowchart-panel { display: flex; flex-direction: column; padding: 0; }
  ::slotted(*) { flex: 1 1 auto; min-height: 0; }
  .problems {
    flex: none;
    max-height: 7em;
    margin-bottom: 0.8em;
    padding: 0.5em 0.8em;
    border-inline-start: 3px solid var(--danger);
    background: var(--sunken);
    overflow: auto;
  }
  .group + .group { margin-top: 1.1em; }
  .legend { display: flex; align-items: center; gap: 0.7em; margin-bottom: 0.55em; font-weight: 600; }
  .legend::after { flex: 1; border-top: 1px solid var(--line); content: ""; }
  .group > .rows { gap: 0; }
  .row {
    --indent: calc(var(--depth) * 1em);
    padding-block: 0.22em;
    padding-inline-start: var(--indent);
    background: repeating-linear-gradient(to right, transparent 0 0.2em, var(--line) 0.2em calc(0.2em + 2px), transparent calc(0.2em + 2px) 1em) 0 0 / var(--indent) 100% no-repeat;
  }
  .block { position: relative; display: grid; grid-template-columns: minmax(0, 1fr); gap: 0.35em; padding-block: 0.2em; }
  .block > .rows { --indent: calc(var(--depth) * 1em + 1em); padding-inline-start: 1em; }
  .block > .error:empty { position: absolute; }
  .block > div:not(:has(*), .caption) { display: none; }
  .caption .help { margin-inline-start: 0.6em; }
  textarea { display: block; width: 100%; margin-top: 0.35em; font-family: var(--mono); resize: vertical; }
  .items { table-layout: fixed; }
  .items :is(td, th) { padding-inline: 0 0.4em; vertical-align: top; }
  .items th .help { font-size: 0.95em; font-weight: 400; }
  .items input { width: 100%; }
  .items .tools { width: 2.6em; padding-inline: 0; color: var(--muted); }
  .buttons { display: flex; gap: 0.5em; }
`;
