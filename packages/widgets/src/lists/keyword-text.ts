/** What a program says of one of its keywords. */
export interface KeywordDefinition {
  readonly description?: string;
  readonly "takes values"?: boolean | number;
  readonly default?: string | number;
  /** Stands for `KEY=value`: `{}({})` or `{0}({1})` gives `KEY(value)`. */
  readonly format?: string;
}

export type KeywordMetadata = Readonly<Record<string, KeywordDefinition>>;

export function definitionOf(name: string, metadata: KeywordMetadata): KeywordDefinition | undefined {
  return Object.hasOwn(metadata, name) ? metadata[name] : undefined;
}

function fill(format: string, parts: readonly string[]): string {
  let next = 0;
  return format.replace(/\{([01]?)\}/g, (_, index: string) => parts[index ? Number(index) : next++] ?? "");
}

export function joinKeyword(name: string, argument: string, metadata: KeywordMetadata): string {
  return argument === "" ? name : fill(definitionOf(name, metadata)?.format ?? "{}={}", [name, argument]);
}

/** The keyword and its value, which may hold any further `=`. */
export function splitKeyword(text: string, metadata: KeywordMetadata): [name: string, argument: string] {
  if (definitionOf(text, metadata)) return [text, ""];
  for (const [name, { format }] of Object.entries(metadata)) {
    const [before, after] = format ? fill(format, [name, "\0"]).split("\0") : [];
    if (!before || after === undefined || text.length <= before.length + after.length) continue;
    if (text.startsWith(before) && text.endsWith(after))
      return [name, text.slice(before.length, text.length - after.length)];
  }
  const at = text.indexOf("=");
  return at > 0 && at < text.length - 1 ? [text.slice(0, at), text.slice(at + 1)] : [text, ""];
}

/** The keywords that start with the text, in any letter case. */
export function completions(text: string, metadata: KeywordMetadata): string[] {
  const start = text.trim().toLowerCase();
  return Object.keys(metadata)
    .filter((name) => name.toLowerCase().startsWith(start))
    .sort();
}

export function commonPrefix([first = "", ...others]: readonly string[]): string {
  let length = 0;
  while (length < first.length && others.every((word) => word[length] === first[length])) length++;
  return first.slice(0, length);
}
