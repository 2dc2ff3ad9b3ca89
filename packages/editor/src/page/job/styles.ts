import { theme } from "@seamm-ts/widgets/theme";
import { type CSSResultGroup, css } from "lit";

/** What the parts of the job view share. */
export const styles: CSSResultGroup = [
  theme,
  css`
    :host { display: flex; flex-direction: column; gap: 0.75em; min-width: 0; min-height: 0; }
    :host > *, .stack > * { flex: none; }
    .stack { display: flex; flex-direction: column; gap: 0.75em; min-width: 0; min-height: 0; }
    .fill, :host > .fill, .stack > .fill { flex: 1 1 0; min-height: 12em; }
    .scroll { overflow: auto; }
    h2, h3, p, pre, dl, dd, ul, ol { margin: 0; }
    h2, h3, p, dd, li { overflow-wrap: anywhere; }
    h3 { font-size: 1.05em; }
    a { color: var(--accent); }
    .bar { display: flex; flex-wrap: wrap; align-items: center; gap: 0.5em 1em; }
    .bar label { display: flex; align-items: center; gap: 0.5em; min-width: 0; }
    .bar select { max-width: 32em; min-width: 0; }
    .card { padding: 1em; border: 1px solid var(--line); border-radius: var(--radius); background: var(--surface); }
    .notice {
      padding: 0.6em 0.9em;
      border: 1px solid var(--line);
      border-left: 4px solid var(--warning);
      border-radius: var(--radius);
      background: var(--surface);
      white-space: pre-line;
    }
    .notice.bad { border-left-color: var(--danger); }
    .empty { padding: 2em 1em; color: var(--muted); text-align: center; }
    pre, code { font: 0.9em/1.45 var(--mono); }
    dl { display: grid; grid-template-columns: max-content minmax(0, 1fr); gap: 0.3em 1.25em; }
    dt { color: var(--muted); }
    .split { display: grid; grid-template: minmax(0, 1fr) / minmax(11em, 17em) minmax(0, 1fr); gap: 1em; }
    .choices { padding: 0.3em; overflow: auto; list-style: none; }
    .choices button.quiet { display: block; width: 100%; text-align: left; overflow-wrap: anywhere; }
    .choices button.quiet[aria-current="true"] { background: var(--tint); font-weight: 600; }
    seamm-scrolled-columns { max-height: none; }
  `,
];
