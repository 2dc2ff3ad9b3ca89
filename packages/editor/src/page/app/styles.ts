import { type CSSResult, css } from "lit";

export const appStyles: CSSResult = css`
  :host { display: flex; flex-direction: column; height: 100vh; background: var(--surface); }
  header, footer, .tools { display: flex; align-items: center; gap: 0.15rem; }
  header { flex-wrap: wrap; min-height: 3rem; padding: 0.25rem 0.75rem; border-bottom: 1px solid var(--line); }
  h1 { display: flex; align-items: center; gap: 0.4em; margin: 0 0.9rem 0 0.25rem; color: var(--accent); font-size: 1.1em; letter-spacing: 0.04em; }
  .file { flex: 1; min-width: 6rem; padding: 0 1rem; overflow: hidden; text-align: center; text-overflow: ellipsis; white-space: nowrap; }
  .file b { font-weight: 600; }
  button { display: inline-flex; align-items: center; justify-content: center; gap: 0.4em; }
  button.quiet { padding-inline: 0.6em; }
  button.quiet:disabled { opacity: 0.35; cursor: default; }
  nav { display: flex; gap: 2px; padding: 2px; margin-left: 0.4rem; border-radius: 8px; background: var(--raised); }
  nav button.quiet { min-width: 5.5rem; min-height: 2em; }
  nav button.quiet[aria-current="true"] { background: var(--surface); box-shadow: 0 1px 2px rgb(0 0 0 / 0.2); font-weight: 600; }
  .dot { width: 0.55em; height: 0.55em; border-radius: 50%; background: var(--success); }

  main { flex: 1; display: flex; min-height: 0; }
  seamm-palette { flex: none; width: 14.5rem; border-right: 1px solid var(--line); }
  .middle { flex: 1; display: flex; flex-direction: column; min-width: 0; }
  .tools { flex-wrap: wrap; padding: 0.25rem 0.5rem; border-bottom: 1px solid var(--line); }
  .rule { height: 1.2rem; margin: 0 0.3rem; border-left: 1px solid var(--line); }
  .space { flex: 1; }
  .percent { min-width: 4em; font-variant-numeric: tabular-nums; }
  seamm-canvas { flex: 1; min-height: 0; }
  .run { flex: none; display: grid; grid-template: minmax(0, 1fr) / minmax(0, 1fr); width: min(46rem, 50%); overflow: auto; border-left: 1px solid var(--line); }
  .job { flex: 1; display: grid; grid-template: minmax(0, 1fr) / minmax(0, 1fr); min-width: 0; overflow: auto; }
  .failure { margin: 3rem auto; font-size: 1.1em; }

  footer { gap: 1rem; min-height: 2rem; padding: 0 0.5rem; border-top: 1px solid var(--line); font-size: 0.9em; }
  footer button.quiet { min-height: 1.9em; white-space: nowrap; }
  .verdict { display: flex; align-items: center; gap: 0.4em; padding-inline: 0.6em; color: var(--muted); white-space: nowrap; }
  .good .icon { color: var(--success); }
  footer .bad { color: var(--danger); }
  footer .wary { color: var(--warning); }
`;
