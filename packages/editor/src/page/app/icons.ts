import { html, type TemplateResult } from "lit";

const PATHS = {
  undo: "M6 3 3 6l3 3M3 6h6.5a3.5 3.5 0 0 1 0 7H7",
  redo: "m10 3 3 3-3 3M13 6H6.5a3.5 3.5 0 0 0 0 7H9",
  edit: "m3 13 .7-3L11 2.7 13.3 5 6 12.3zM9.5 4.2l2.3 2.3",
  up: "M8 13V3M4 7l4-4 4 4",
  down: "M8 3v10M4 9l4 4 4-4",
  cut: "M5 2l5.3 8.5M11 2 5.7 10.5M6.3 12a2 2 0 1 1-4 0 2 2 0 0 1 4 0M13.7 12a2 2 0 1 1-4 0 2 2 0 0 1 4 0",
  copy: "M6 6h7.5v7.5H6zM10 3.8V2.5H2.5V10h1.3",
  paste: "M5.5 3.5h-2v10h9v-10h-2M5.5 2h5v3h-5z",
  delete: "M2.5 4.5h11M6 4.5v-2h4v2M4 4.5l.6 9h6.8l.6-9M6.7 7v4M9.3 7v4",
  tidy: "M2.5 2.5h5v3h-5zM8.5 6.5h5v3h-5zM2.5 10.5h5v3h-5zM5 5.5v5",
  plus: "M8 3.5v9M3.5 8h9",
  minus: "M3.5 8h9",
  play: "M5 3v10l8-5z",
  folder: "M2 3.5h4.3L8 5.5h6v7H2z",
  flow: "M4 2h8v4H4zM4 10h8v4H4zM8 6v4",
  job: "M2.5 2.5v11h11M5.5 11V8M8.5 11V4.5M11.5 11V6.5",
  alert: "M14 8A6 6 0 1 1 2 8a6 6 0 0 1 12 0M8 5v3.5M8 11v.01",
  check: "m3 8.5 3.3 3.3L13 5",
  keys: "M1.5 4h13v8h-13zM4 6.5h.01M6.7 6.5h.01M9.3 6.5h.01M12 6.5h.01M5 9.5h6",
};

export type Icon = keyof typeof PATHS;

export const icon = (name: Icon): TemplateResult =>
  html`<svg class="icon" width="16" height="16" viewBox="0 0 16 16" fill="none" stroke="currentColor" stroke-width="1.4"
    stroke-linecap="round" stroke-linejoin="round" aria-hidden="true"><path d=${PATHS[name]}></path></svg>`;

const HUES: Readonly<Record<string, number>> = {
  Building: 150,
  Calculations: 260,
  Control: 70,
  Data: 205,
  Properties: 350,
  Simulations: 290,
};

/** The colour of a group of steps. Another package's group gets one from its name. */
export function colorOf(group: string): string {
  const hue = Object.hasOwn(HUES, group)
    ? HUES[group]
    : [...group].reduce((sum, c) => sum + 37 * c.charCodeAt(0), 0);
  return `oklch(0.66 0.14 ${hue})`;
}
