/** One setting of an ini or control file. */
export interface IniEntry {
  /** Empty before the first section header. */
  readonly section: string;
  readonly key: string;
  /** Undefined for a key that stands alone. */
  readonly value: string | undefined;
  readonly line: number;
}

/**
 * Reads `key = value`, `key: value`, `key value` and `--key value` lines, with or without `[section]` headers.
 * Lines starting with `#` or `;` are comments, as is what follows ` #` outside quotes. A list in square brackets
 * may run over several lines.
 */
export function parseIni(text: string): IniEntry[] {
  const entries: IniEntry[] = [];
  const lines = text
    .replace(/^\uFEFF/, "")
    .split(/\r\n?|\n/)
    .map(withoutComment);
  const lowest = lowestDepths(lines);
  let section = "";
  for (let index = 0; index < lines.length; index++) {
    const content = lines[index]!;
    if (content === "") continue;
    if (content.startsWith("[") && content.endsWith("]")) {
      section = content.slice(1, -1).trim();
      continue;
    }
    const line = index + 1;
    const [, key = "", separator, rest = ""] = /^(?:--)?([^\s=:]*)\s*([=:])?\s*(.*)$/s.exec(content) ?? [];
    const parts = [rest];
    let open = rest.startsWith("[") ? openBrackets(rest) : 0;
    // A list that is never closed must not take the settings after it for its items.
    if (open + lowest[line]! > 0) open = 0;
    while (open > 0) {
      parts.push(lines[++index]!);
      open += openBrackets(lines[index]!);
    }
    entries.push({ section, key, value: separator || rest ? parts.join(" ") : undefined, line });
  }
  return entries;
}

function openBrackets(text: string): number {
  return text.split("[").length - text.split("]").length;
}

/** For each line, the lowest count of open brackets at the end of it or of a later line, counting from its start. */
function lowestDepths(lines: readonly string[]): Float64Array {
  const lowest = new Float64Array(lines.length + 1);
  for (let index = lines.length - 1; index >= 0; index--)
    lowest[index] = Math.min(0, openBrackets(lines[index]!) + lowest[index + 1]!);
  return lowest;
}

function withoutComment(line: string): string {
  if (/^\s*[#;]/.test(line)) return "";
  let quote = "";
  for (let at = 0; at < line.length; at++) {
    const character = line[at]!;
    const startsWord = at === 0 || /[\s=:[,]/.test(line[at - 1]!);
    if (quote) quote = character === quote ? "" : quote;
    else if (startsWord && (character === '"' || character === "'")) quote = character;
    else if ((character === "#" || character === ";") && /\s/.test(line[at - 1] ?? ""))
      return line.slice(0, at).trim();
  }
  return line.trim();
}

/** The entries that apply to a section: those of `[DEFAULT]`, then its own and those before any header. Later ones win. */
export function iniSection(entries: readonly IniEntry[], section: string): IniEntry[] {
  const inSections = (...names: string[]): IniEntry[] =>
    entries.filter((entry) => names.includes(entry.section.toLowerCase()));
  return [...inSections("default"), ...inSections("", section.toLowerCase())];
}
