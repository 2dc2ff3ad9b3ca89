import { type CSSResult, css } from "lit";

export const canvasStyles: CSSResult = css`
  :host {
    --wire: var(--border);
    --box: 19rem;
    display: block;
    overflow: auto;
    background: radial-gradient(var(--line) 1px, transparent 1.2px) 0 0 / 20px 20px local, var(--sunken);
    user-select: none;
  }
  .sheet { width: max-content; min-width: 100%; padding: 1.5rem 2rem 4rem; }
  .chart { display: flex; align-items: start; justify-content: center; gap: 2.5rem; }
  /* A step's dialog covers the right of the window. */
  :host([aside]) .sheet > .chart { justify-content: start; }
  .column, .item { display: flex; flex-direction: column; align-items: center; }

  .box {
    position: relative;
    width: var(--box);
    padding: 0.5rem 0.75rem 0.5rem 0.9rem;
    border: 1px solid var(--line);
    border-radius: 8px;
    background: linear-gradient(var(--group, var(--border)) 0 0) 0 0 / 4px 100% no-repeat, var(--surface);
    box-shadow: 0 1px 3px rgb(0 0 0 / 0.12);
    cursor: pointer;
    scroll-margin: 3rem;
  }
  .box:hover { border-color: var(--border); }
  .box.start { width: auto; min-width: 7rem; max-width: var(--box); padding: 0.4rem 1.25rem; border-color: var(--border);
    border-radius: 1.25rem; background: var(--surface); text-align: center; }
  .box.unknown { border: 1px dashed var(--border); }
  .box.wrong { border-color: var(--danger); }
  .box[aria-pressed="true"] { border-color: var(--accent); box-shadow: 0 0 0 1px var(--accent); background-color: var(--tint); }
  .box:focus-visible { outline-offset: 3px; }
  .box.running { border-color: var(--success); box-shadow: 0 0 0 2px var(--success); }
  .head { display: flex; align-items: baseline; gap: 0.5em; }
  .title { flex: 1; font-weight: 600; overflow-wrap: anywhere; }
  .number { color: var(--muted); font-size: 0.85em; font-variant-numeric: tabular-nums; }
  .tag { color: var(--warning); font-size: 0.8em; font-weight: 600; }
  .running .tag { color: var(--success); }
  .summary { color: var(--muted); font-size: 0.88em; overflow-wrap: anywhere; }
  .setting { display: inline-block; margin-right: 0.75em; }
  .setting b { color: var(--text); font-weight: 400; }
  .finding { display: flex; gap: 0.35em; margin-top: 0.25rem; color: var(--danger); font-size: 0.88em; text-align: start; }
  .finding.warning { color: var(--warning); }
  .finding .icon { flex: none; }
  .finding span { display: -webkit-box; -webkit-box-orient: vertical; -webkit-line-clamp: 3; overflow: hidden; overflow-wrap: anywhere; }

  .gap { position: relative; display: grid; place-items: center; width: var(--box); height: 1.75rem; outline: none; cursor: pointer; scroll-margin: 3rem; }
  .gap::before { content: ""; position: absolute; inset: 0 calc(50% - 1px); background: var(--wire); }
  .gap.arrow::after { content: ""; position: absolute; bottom: -1px; left: calc(50% - 5px); border: solid transparent; border-width: 7px 5px 0; border-top-color: var(--wire); }
  .gap.arrow::before { bottom: 4px; }
  .gap.end::before { bottom: 50%; }
  .plus { z-index: 1; display: flex; align-items: center; gap: 0.3em; border: 1px solid var(--border); border-radius: 1rem;
    background: var(--surface); color: var(--muted); opacity: 0; }
  .gap:is(.end, .empty, .open, :hover, :focus-visible, .current) .plus { opacity: 1; }
  .gap.empty { height: 3.25rem; }
  .gap.empty .plus { padding: 0.2rem 0.8rem 0.2rem 0.55rem; border-style: dashed; }
  .gap:is(.current, .over) .plus { border: 1px solid var(--accent); background: var(--accent); color: var(--on-accent); }
  .gap.over .plus { scale: 1.3; }
  .gap:focus-visible .plus { outline: 2px solid var(--accent); outline-offset: 2px; }

  .inner { position: relative; }
  .sub { margin-top: -1.1rem; padding: 1.1rem 0.9rem 0; border: 1px solid var(--line); border-radius: 12px;
    background: color-mix(in srgb, var(--group, var(--border)) 9%, var(--sunken)); }
  .item > .box { z-index: 1; }
  .loop { padding: 0 1.75rem; }
  .item.repeats { position: relative; }
  /* The arrow that returns from the end of the body to the side of the loop's box. */
  .back { position: absolute; inset: 1.15rem 0.25rem 0 50%; border: 2px solid var(--group, var(--wire)); border-left: 0;
    border-radius: 0 12px 12px 0; pointer-events: none; }
  .back::before { content: ""; position: absolute; top: -6px; left: calc(var(--box) / 2); border: solid transparent;
    border-width: 5px 8px 5px 0; border-right-color: var(--group, var(--wire)); }
  .loop::before { content: ""; position: absolute; inset: -1.1rem 0.25rem 0; border-radius: 12px;
    background: color-mix(in srgb, var(--group, var(--border)) 9%, transparent); }

  .note { position: relative; max-width: var(--box); margin: 0; padding: 0 0.5rem 0.6rem; color: var(--muted); font-size: 0.88em; text-align: center; }
  .loose { display: grid; gap: 0.6rem; margin-block: 0.75rem; padding: 0.75rem; border: 1px dashed var(--border); border-radius: 12px; background: var(--sunken); }
  .loose .note { padding: 0; text-align: start; font-size: inherit; }
  .loose strong { display: block; color: var(--text); }
`;
