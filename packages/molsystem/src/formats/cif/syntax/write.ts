// Values and loops as CIF text.

/** Any text as one CIF value. Line breaks and runs of blanks become one space. */
export function cifValue(text: string): string {
  if (/^[a-z\d+(-][\w+.,*/():-]*$/i.test(text) && !/^(?:data|save|loop|stop|global)_/i.test(text))
    return text;
  const line = text.replace(/[\s\p{Cc}]+/gu, " ").trim();
  if (!line.includes("'")) return `'${line}'`;
  return line.includes('"') ? `\n;${line}\n;\n` : `"${line}"`;
}

/** The lines of a loop with one row for each entry of `rows`, or none if it is empty. Cells are written as given. */
export function cifLoop<Row>(
  prefix: string,
  rows: readonly Row[],
  columns: Readonly<Record<string, (row: Row) => string | number>>,
): string[] {
  if (rows.length === 0) return [];
  const cells = Object.values(columns);
  return [
    "#",
    "loop_",
    ...Object.keys(columns).map((name) => prefix + name),
    rows.map((row) => cells.map((cell) => cell(row)).join(" ")).join("\n"),
  ];
}
