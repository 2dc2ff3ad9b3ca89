import { type CSSResult, css } from "lit";

export const checkTreeStyles: CSSResult = css`
  :host { display: flex; flex-direction: column; max-height: 28em; }
  #label:not(:empty) { margin-bottom: 0.4em; font-weight: 600; }
  .frame {
    display: grid;
    grid-template-columns: repeat(var(--columns), auto);
    align-content: start;
    overflow: auto;
    scroll-padding-top: 2.2em;
    border: 1px solid var(--line);
    border-radius: var(--radius);
    background: var(--surface);
  }
  .head, .tree, .row { display: grid; grid-column: 1 / -1; grid-template-columns: subgrid; }
  .head { position: sticky; top: 0; z-index: 1; background: var(--sunken); font-weight: 600; }
  .head > *, .row > * { padding: 0.3em 0.6em; }
  .row { align-items: center; outline-offset: -2px; cursor: pointer; user-select: none; }
  .row:hover { background: var(--sunken); }
  .row[aria-disabled="true"] { opacity: 0.55; cursor: not-allowed; }
  .name { display: flex; align-items: center; gap: 0.4em; padding-left: calc(var(--level) * 1.4em - 1.2em); }
  .cell { color: var(--muted); }
  .expander, .box { display: grid; flex: none; place-content: center; }
  .expander { width: 1.4em; height: 1.4em; }
  [aria-expanded] .expander::before {
    content: "";
    width: 0.45em;
    height: 0.45em;
    border: solid var(--muted);
    border-width: 0 2px 2px 0;
    rotate: -45deg;
  }
  [aria-expanded="true"] .expander::before { rotate: 45deg; }
  .box { width: 1.05em; height: 1.05em; border: 1px solid var(--border); border-radius: 3px; }
  .row:not([aria-checked="false"]) .box { border-color: var(--accent); background: var(--accent); }
  [aria-checked="true"] .box::before {
    content: "";
    width: 0.35em;
    height: 0.65em;
    margin-top: -0.15em;
    border: solid var(--on-accent);
    border-width: 0 2px 2px 0;
    rotate: 45deg;
  }
  [aria-checked="mixed"] .box::before { content: ""; width: 0.6em; border-top: 2px solid var(--on-accent); }
  .empty { margin: 0.6em; }
`;
