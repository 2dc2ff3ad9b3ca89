// A .graph file is Plotly's JSON, which can also name images, links and maps. Only what draws data is kept.
import { parseJson } from "@seamm-ts/seamm-core";
import type { Figure } from "../../job-protocol.js";
import { isRecord } from "./folder.js";
import { plain } from "./results.js";

const TYPES = ["scatter", "bar", "pie"];
const TRACE_KEY =
  /^([xy]0?|d[xy]|[xy]axis|error_[xy]|name|text|textposition|mode|line|marker|fill|fillcolor|opacity|visible|showlegend|legendgroup|hoverinfo|connectgaps|stackgroup|orientation|base|width|labels|values|domain)$/;
const LAYOUT_KEY = /^([xy]axis\d*|title|showlegend|annotations|shapes|grid|barmode|hovermode)$/;

/** Plotly reads tags and TeX in any string. It shows entities as text, so those that the file has can stay. */
function inert(text: string): string {
  return text
    .replace(/<sup>([^<>]*)<\/sup>/g, (_, power: string) =>
      /^-?\w+$/.test(power) ? `^${power}` : `^(${power})`,
    )
    .replace(/<sub>([^<>]*)<\/sub>/g, "_$1")
    .replace(/<br\s*\/?>/g, " ")
    .replace(/[<>$]/g, (character) => `&#${character.charCodeAt(0)};`);
}

/** `keepColours` is false for the layout, which takes the colours of the page. */
function cleaned(value: unknown, keepColours: boolean): unknown {
  if (typeof value === "string") return /^(NaN|-?Infinity)$/.test(value) ? null : inert(value);
  if (Array.isArray(value)) return value.map((item) => cleaned(item, keepColours));
  if (!isRecord(value)) return value;
  const entries = Object.entries(value).flatMap(([key, item]): [string, unknown][] => {
    const isColour = key.endsWith("color");
    if (key === "__proto__" || (isColour && !keepColours)) return [];
    // Black would vanish on a dark page.
    return [
      [key, isColour && /^(black|#000(000)?)$/.test(String(item)) ? "#8c8c8c" : cleaned(item, keepColours)],
    ];
  });
  return Object.fromEntries(entries);
}

function only(record: Record<string, unknown>, keys: RegExp, keepColours: boolean): Record<string, unknown> {
  const kept = Object.entries(record).filter(([key]) => keys.test(key));
  return Object.fromEntries(
    kept.map(([key, value]) => [key, cleaned(value, keepColours || key === "shapes")]),
  );
}

/** Older Plotly took a title as a bare string, which the present one ignores. */
const titled = (part: Record<string, unknown>): Record<string, unknown> =>
  typeof part.title === "string" ? { ...part, title: { text: part.title } } : part;

export function parseFigure(text: string): Figure {
  const figure: unknown = plain(parseJson(text));
  if (!isRecord(figure) || !Array.isArray(figure.data))
    throw new Error('it is not a figure with a list of "data"');
  const traces = figure.data
    .filter(isRecord)
    .map((trace) => ({ trace, type: String(trace.type ?? "scatter").replace(/^scattergl$/, "scatter") }));
  const drawn = traces.filter(({ type }) => TYPES.includes(type));
  const others = new Set(traces.map(({ type }) => type).filter((type) => !TYPES.includes(type)));
  const layout = titled(only(isRecord(figure.layout) ? figure.layout : {}, LAYOUT_KEY, false));
  for (const [key, part] of Object.entries(layout)) if (isRecord(part)) layout[key] = titled(part);
  return {
    data: drawn.map(({ trace, type }) => ({ ...only(trace, TRACE_KEY, true), type })),
    layout,
    note: others.size > 0 ? `Traces of these types cannot be shown: ${[...others].join(", ")}.` : undefined,
  };
}
