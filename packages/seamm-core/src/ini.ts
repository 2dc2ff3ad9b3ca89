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
    for (let open = rest.startsWith("[") ? openBrackets(rest) : 0; open > 0 && index + 1 < lines.length; ) {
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
