// The table of results. A row is `{ benchmark, name, value, unit, target, detail }`, or has `failed` in place of a value.

/** A figure that is not a number misses too. */
export const misses = ({ value, target }) => target !== undefined && !(value <= target);

function cells(row) {
  const { benchmark = "", name, value, unit = "×", target, detail = "", failed } = row;
  if (failed) return [benchmark, name, "**FAILED**", "", failed];
  const result = `${Number(value ?? Number.NaN).toFixed(value < 10 ? 2 : value < 100 && unit === "×" ? 1 : 0)}${unit}`;
  const goal = target === undefined ? "" : `${target}${unit}`;
  return [benchmark, name, misses(row) ? `**${result} MISS**` : result, goal, detail];
}

/** Markdown. A benchmark is named in its first row. */
export function formatTable(rows) {
  const lines = rows.map((row, k) =>
    cells(row.benchmark === rows[k - 1]?.benchmark ? { ...row, benchmark: "" } : row),
  );
  const header = ["Benchmark", "Measure", "Result", "At most", "Detail"];
  const widths = header.map((title, column) =>
    column === header.length - 1 ? 3 : Math.max(title.length, ...lines.map((line) => line[column].length)),
  );
  return [header, widths.map((width) => "-".repeat(width)), ...lines]
    .map((line) => line.map((cell, column) => cell.replaceAll("|", "\\|").padEnd(widths[column])))
    .map((line) => `| ${line.join(" | ")} |`)
    .join("\n");
}
