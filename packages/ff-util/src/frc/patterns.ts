// The two sections that hold JSON: templates and fragments.
import { errorAt, quote, type Section } from "./document.js";
import { isVersion, newest } from "./versions.js";

interface Entry {
  /** For a template, the atom type that it assigns. */
  readonly name: string;
  readonly version: string;
  readonly label: string;
  readonly file: string;
  readonly line: number;
}

/** Patterns whose mapped atoms get a type. */
export interface Template extends Entry {
  readonly smarts: readonly string[];
  readonly description: string;
}

/** A pattern that gives a type, and perhaps a charge, to each of its atoms. */
export interface Fragment extends Entry {
  readonly smarts: string;
  readonly types: readonly string[];
  readonly charges?: readonly number[];
  readonly reference: string;
}

type Fields = ReadonlyMap<string, unknown>;

/** JSON with each object as a Map, since an object would put keys such as "12" first. */
function parseInOrder({ file, line, lines, kind }: Section): unknown {
  const text = lines.map((it) => it.text).join("\n") || "{}";
  try {
    JSON.parse(text);
  } catch (error) {
    const reason = (error as Error).message;
    const position = /position (\d+)/.exec(reason)?.[1];
    const at = position ? lines[text.slice(0, Number(position)).split("\n").length - 1]?.line : undefined;
    const brief = reason.replace(/ in JSON at position.*/s, "").replace(/\s+/g, " ");
    throw errorAt(file, at ?? line, `the ${kind} are not valid JSON: ${brief}.`);
  }
  const marked = text.replace(/"(?:[^"\\]|\\.)*"(\s*:)?/g, (all, colon) =>
    colon ? `"_${all.slice(1)}` : all,
  );
  return JSON.parse(marked, (_, value: unknown) =>
    typeof value === "object" && value !== null && !Array.isArray(value)
      ? new Map(Object.entries(value).map(([key, item]) => [key.slice(1), item]))
      : value,
  );
}

/** The line of each `"name": {`. */
function nameLines({ lines }: Section): Map<string, number> {
  const found = new Map<string, number>();
  for (const { text, line } of lines.toReversed()) {
    const name = /^\{?\s*"([^"]*)"\s*:\s*(\{|$)/.exec(text)?.[1];
    if (name !== undefined) found.set(name, line);
  }
  return found;
}

type Reader<T> = (entry: Entry, fields: Fields, expected: (what: string) => Error) => T;

/** The newest version of each entry. One that a later section replaces keeps its place. */
function readEntries<T>(sections: readonly Section[], limit: string | undefined, read: Reader<T>): T[] {
  const entries = new Map<string, T>();
  for (const section of sections) {
    const { file, label, kind } = section;
    const all = parseInOrder(section);
    if (!(all instanceof Map)) throw errorAt(file, section.line, `the ${kind} must be one JSON object.`);
    const lines = nameLines(section);
    for (const [name, versions] of all as Fields) {
      const line = lines.get(name) ?? section.line;
      const expected = (what: string): Error =>
        errorAt(file, line, `${quote(name)} in the ${kind} needs ${what}.`);
      const layout = 'an object for each version, as in {"1.0": {...}}';
      if (!(versions instanceof Map)) throw expected(layout);
      const candidates = [...(versions as Fields)].map(([version, value]) => {
        if (!isVersion(version) || !(value instanceof Map)) throw expected(layout);
        return {
          version,
          fields: new Map([...(value as Fields)].map(([key, item]) => [key.toLowerCase(), item])),
        };
      });
      const best = newest(candidates, limit);
      if (best)
        entries.set(name, read({ name, version: best.version, label, file, line }, best.fields, expected));
    }
  }
  return [...entries.values()];
}

const isTexts = (value: unknown): value is string[] =>
  Array.isArray(value) && value.every((item) => typeof item === "string");

export function readTemplates(sections: readonly Section[], limit?: string): Template[] {
  return readEntries(sections, limit, (entry, fields, expected) => {
    const smarts = [fields.get("smarts")].flat();
    if (!isTexts(smarts)) throw expected('"smarts", a list of patterns');
    return { ...entry, smarts, description: String(fields.get("description") ?? "") };
  });
}

export function readFragments(sections: readonly Section[], limit?: string): Fragment[] {
  return readEntries(sections, limit, (entry, fields, expected) => {
    const [smarts, types, charges] = ["smarts", "atom types", "charges"].map((key) => fields.get(key));
    if (typeof smarts !== "string") throw expected('"SMARTS", one pattern');
    if (!isTexts(types)) throw expected('"atom types", a list with one for each atom of its pattern');
    const fragment = { ...entry, smarts, types, reference: String(fields.get("reference") ?? "") };
    if (charges === undefined) return fragment;
    if (Array.isArray(charges) && charges.length === types.length && charges.every(Number.isFinite)) {
      return { ...fragment, charges };
    }
    throw expected(`${types.length} numbers in "charges", one for each atom`);
  });
}
