import { type CSSResult, css } from "lit";

export const runStyles: CSSResult = css`
  :host {
    display: block;
    height: 100%;
    min-height: 0;
    container-type: inline-size;
    background: var(--surface);
  }
  .panel {
    display: flex;
    flex-direction: column;
    height: 100%;
  }
  form {
    display: flex;
    flex: 0 1 auto;
    flex-direction: column;
    max-height: 62%;
    min-height: 0;
    border-bottom: 1px solid var(--line);
  }
  .fields {
    display: grid;
    grid-template-columns: fit-content(40%) minmax(0, 1fr);
    gap: 0.6rem 0.75rem;
    align-content: start;
    min-height: 0;
    padding: 0.75rem;
    overflow: auto;
    border-bottom: 1px solid var(--line);
  }
  .fields > label {
    padding-top: 0.4em;
    font-weight: 600;
    overflow-wrap: anywhere;
  }
  .values {
    display: grid;
    grid-template-columns: minmax(0, 1fr);
    gap: 0.2rem;
    overflow-wrap: anywhere;
  }
  .value {
    display: flex;
    gap: 0.3rem;
    align-items: center;
    min-height: 2.15em;
  }
  .value input:not([type="checkbox"]), .value select {
    flex: 1;
    min-width: 0;
  }
  .value [type="checkbox"] {
    width: 1.15em;
    height: 1.15em;
    margin: 0;
  }
  .add {
    justify-self: start;
    padding-inline: 0.3em;
    color: var(--accent);
  }
  .actions {
    display: flex;
    flex: none;
    flex-wrap: wrap;
    gap: 0.5rem;
    align-items: center;
    padding: 0.6rem 0.75rem;
  }
  .actions .primary {
    min-width: 5.5em;
  }
  .resume {
    display: flex;
    flex: 0 1 24rem;
    margin-inline-start: auto;
    gap: 0.3rem;
    min-width: 0;
  }
  .resume select {
    flex: 1;
    min-width: 0;
  }
  .actions .error {
    flex: 1 0 100%;
    max-height: 7em;
    margin: 0;
    overflow: auto;
    white-space: pre-wrap;
    overflow-wrap: anywhere;
  }
  .run {
    display: flex;
    flex: 1;
    flex-direction: column;
    min-width: 0;
    min-height: 0;
  }
  .status {
    display: flex;
    flex: none;
    gap: 0.6rem;
    align-items: center;
    min-height: 3.35em;
    padding: 0.5rem 0.75rem;
  }
  .status button {
    margin-inline-start: auto;
    white-space: nowrap;
  }
  .state {
    font-weight: 600;
  }
  .state::before {
    display: inline-block;
    width: 0.6em;
    height: 0.6em;
    margin-inline-end: 0.5em;
    border-radius: 50%;
    background: currentColor;
    content: "";
  }
  .idle {
    color: var(--muted);
  }
  .busy {
    color: var(--accent);
  }
  .good {
    color: var(--success);
  }
  .warned {
    color: var(--warning);
  }
  .bad {
    color: var(--danger);
  }
  ul {
    flex: none;
    max-height: 45%;
    margin: 0;
    padding: 0 0.75rem 0.6rem;
    overflow: auto;
    list-style: none;
  }
  .activities li {
    display: flex;
    flex-wrap: wrap;
    gap: 0 0.6rem;
    align-items: center;
  }
  .reasons li {
    padding: 0.15rem 0;
    color: var(--danger);
    white-space: pre-wrap;
    overflow-wrap: anywhere;
  }
  .warnings {
    max-height: 30%;
  }
  .warnings li {
    color: var(--warning);
  }
  progress {
    width: 8rem;
    accent-color: var(--accent);
  }
  pre {
    flex: 1;
    min-height: 3rem;
    margin: 0;
    padding: 0.6rem 0.75rem;
    overflow: auto;
    border-top: 1px solid var(--line);
    background: var(--sunken);
    font: 0.88em / 1.45 var(--mono);
  }
  pre:focus-visible, ul:focus-visible {
    outline-offset: -2px;
  }
  @container (min-width: 64rem) {
    .panel {
      flex-direction: row;
    }
    form {
      flex: 0 0 24rem;
      max-height: none;
      min-width: 0;
      border-bottom: 0;
      border-inline-end: 1px solid var(--line);
    }
  }
  @media (prefers-reduced-motion: no-preference) {
    .busy::before {
      animation: pulse 0.8s infinite alternate;
    }
    @keyframes pulse {
      to {
        opacity: 0.25;
      }
    }
  }
`;
