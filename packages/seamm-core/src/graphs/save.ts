import type { StepContext } from "../steps/context.js";
import { plotlyFigure } from "./figure.js";
import type { Graph } from "./graph.js";
import { renderPage } from "./page.js";

export interface GraphPage {
  /** The page's file, such as `graphs.html`. */
  readonly file: string;
  readonly title: string;
  /** Paragraphs of plain text, shown above the graphs. */
  readonly notes?: readonly string[];
}

/**
 * Writes each graph to `<name>.graph` in the step's folder, as Plotly's JSON, and all of them to one page that opens
 * offline. In a name, `_` replaces the characters that a file's name cannot have.
 */
export async function saveGraphs(
  context: Pick<StepContext, "writeFile">,
  page: GraphPage,
  graphs: readonly Graph[],
): Promise<void> {
  const taken = new Set<string>();
  const files = graphs.map(({ name }) => {
    const stem = name.replace(/[\p{Cc}/\\:*?"<>|]/gu, "_") || "_";
    let file = `${stem}.graph`;
    // Some file systems ignore case, and would let "T" overwrite "t".
    for (let copy = 2; taken.has(file.toLowerCase()); copy++) file = `${stem}_${copy}.graph`;
    taken.add(file.toLowerCase());
    return file;
  });
  const figures = graphs.map((graph) => JSON.stringify(plotlyFigure(graph)));
  for (const [i, file] of files.entries()) context.writeFile(file, `${figures[i]}\n`);
  const { PLOTLY } = await import("./plotly.js");
  const cards = graphs.map(({ title }, i) => ({ title, json: figures[i]! }));
  context.writeFile(page.file, renderPage(page.title, page.notes ?? [], cards, PLOTLY));
}
