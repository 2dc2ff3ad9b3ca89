import { type CSSResult, css } from "lit";

/**
 * The look that all widgets share. Light and dark follow the page's `color-scheme`, and a page can override each value
 * through the `--seamm-*` property that it names.
 */
export const theme: CSSResult = css`
  :host {
    --text: var(--seamm-text, light-dark(#1b2230, #e6e9ef));
    --muted: var(--seamm-muted, light-dark(#556074, #a3acbd));
    --surface: var(--seamm-surface, light-dark(#ffffff, #1b1f27));
    --sunken: var(--seamm-sunken, light-dark(#f3f5f8, #13161c));
    --raised: var(--seamm-raised, light-dark(#e8ecf2, #2a303c));
    --line: var(--seamm-line, light-dark(#d9dee7, #343b49));
    --border: var(--seamm-border, light-dark(#8590a3, #6c7688));
    --accent: var(--seamm-accent, light-dark(#1d5fd1, #82b1ff));
    --on-accent: var(--seamm-on-accent, light-dark(#ffffff, #0d1626));
    --tint: var(--seamm-tint, light-dark(#e6efff, #1f3050));
    --danger: var(--seamm-danger, light-dark(#b42318, #ff9a8f));
    --warning: var(--seamm-warning, light-dark(#8a5200, #f2c266));
    --success: var(--seamm-success, light-dark(#13703d, #72d69b));
    --radius: var(--seamm-radius, 6px);
    --mono: var(--seamm-mono, ui-monospace, "DejaVu Sans Mono", monospace);
    color: var(--text);
    box-sizing: border-box;
  }
  :host([hidden]),
  [hidden] {
    display: none !important;
  }
  *,
  *::before,
  *::after {
    box-sizing: border-box;
  }
  :focus-visible {
    outline: 2px solid var(--accent);
    outline-offset: 1px;
  }
  input,
  select,
  textarea,
  button {
    font: inherit;
    color: inherit;
    accent-color: var(--accent);
  }
  input:not([type="checkbox"], [type="radio"]),
  select,
  textarea,
  button {
    min-height: 2.15em;
    padding: 0.25em 0.6em;
    border: 1px solid var(--border);
    border-radius: var(--radius);
    background: var(--surface);
  }
  button {
    padding-inline: 0.85em;
    cursor: pointer;
  }
  button:hover:enabled {
    background: var(--raised);
  }
  button.primary,
  button.primary:hover:enabled {
    border-color: var(--accent);
    background: var(--accent);
    color: var(--on-accent);
    font-weight: 600;
  }
  button.quiet {
    border-color: transparent;
    background: none;
  }
  ::placeholder {
    color: var(--muted);
    font-style: italic;
  }
  :disabled {
    opacity: 0.55;
    cursor: not-allowed;
  }
  input[aria-invalid="true"] {
    border-color: var(--danger);
  }
  .help {
    color: var(--muted);
    font-size: 0.9em;
  }
  .error {
    color: var(--danger);
    font-size: 0.9em;
    white-space: pre-line;
  }
  .visually-hidden {
    position: absolute;
    width: 1px;
    height: 1px;
    overflow: hidden;
    clip-path: inset(50%);
    white-space: nowrap;
  }
`;
