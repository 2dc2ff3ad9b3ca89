// New, Open and Save, with the questions that keep work from being lost.
import { Flowchart, MAIN_NAMESPACE, messageOf, parseFlowchart } from "@seamm-ts/seamm-core";
import { ApiError, postJson, readFlow, writeFlow } from "../api.js";
import { type Chosen, FileDialog } from "../dialogs/file-dialog.js";
import { ask } from "../dialogs/question.js";
import { textOf } from "../model/graph.js";
import { type Catalog, type Chart, chartOf } from "../model/tree.js";
import type { Workspace } from "../model/workspace.js";

const hasStatus = (error: unknown, status: number): boolean =>
  error instanceof ApiError && error.status === status;

/**
 * The tree of a file's text. The steps' migrations are code, so the server applies them, to a main flowchart.
 * If that fails the file still opens, with a warning.
 */
export async function readChart(
  text: string,
  source: string,
  catalog: Catalog,
  namespace: string = MAIN_NAMESPACE,
): Promise<{ chart: Chart; warning?: string }> {
  const graph = parseFlowchart(text, source);
  if (namespace !== MAIN_NAMESPACE) return { chart: chartOf(graph, catalog, undefined, namespace) };
  try {
    const migrated = await postJson<{ text: string }>("migrate", { text });
    return { chart: chartOf(graph, catalog, parseFlowchart(migrated.text, source)) };
  } catch (error) {
    return {
      chart: chartOf(graph, catalog),
      warning: `Settings from an older version may be shown wrongly: ${messageOf(error)}`,
    };
  }
}

/** The file behind a workspace. */
export class Files {
  path: string | undefined;
  #stamp: string | undefined;
  #saving: Promise<unknown> = Promise.resolve();

  constructor(
    private readonly workspace: Workspace,
    private readonly folderName: string,
    private readonly warn: (message: string) => void,
  ) {}

  get name(): string {
    return this.path?.split("/").at(-1) ?? "Untitled";
  }

  async create(): Promise<boolean> {
    if (!(await this.#mayDiscard())) return false;
    [this.path, this.#stamp] = [undefined, undefined];
    this.workspace.load(chartOf(new Flowchart(), this.workspace.catalog));
    return true;
  }

  /** Opens a flowchart of the user's choice. A job that is chosen is only passed on. */
  async browse(): Promise<Chosen | undefined> {
    const chosen = await new FileDialog("open", this.folderName, this.path ?? "").ask();
    if (chosen?.kind !== "flow") return chosen;
    return (await this.#mayDiscard()) && (await this.open(chosen.path)) ? chosen : undefined;
  }

  async open(path: string, { mayBeNew = false } = {}): Promise<boolean> {
    try {
      const { text, stamp } = await readFlow(path);
      const { chart, warning } = await readChart(text, path, this.workspace.catalog);
      [this.path, this.#stamp] = [path, stamp];
      this.workspace.load(chart);
      if (warning) this.warn(warning);
    } catch (error) {
      if (mayBeNew && hasStatus(error, 404)) this.path = path;
      else await ask("The file cannot be opened", messageOf(error), ["OK"]);
      return false;
    }
    return true;
  }

  /** Gives whether the flowchart was saved. One save waits for another, whose stamp it needs. */
  save({ asNew = false } = {}): Promise<boolean> {
    const saved = this.#saving.then(() => (asNew || !this.path ? this.#saveAs() : this.#write(this.path)));
    this.#saving = saved;
    return saved;
  }

  async #saveAs(): Promise<boolean> {
    const chosen = await new FileDialog("save", this.folderName, this.path ?? "flowchart.flow").ask();
    return chosen !== undefined && this.#write(chosen.path);
  }

  async #write(path: string, force = false): Promise<boolean> {
    const { chart } = this.workspace;
    const known = path === this.path ? this.#stamp : undefined;
    try {
      const { stamp } = await writeFlow(path, textOf(chart), { stamp: known, force });
      [this.path, this.#stamp] = [path, stamp];
      this.workspace.markSaved(chart);
      return true;
    } catch (error) {
      if (hasStatus(error, 409) && !force) return known ? this.#resolveConflict(path) : this.#replace(path);
      await ask("The flowchart was not saved", messageOf(error), ["OK"]);
      return false;
    }
  }

  async #replace(path: string): Promise<boolean> {
    const answer = await ask(`${path} exists already`, "Replacing it loses what it holds.", [
      "Replace",
      "Cancel",
    ]);
    return answer === "Replace" && this.#write(path, true);
  }

  async #resolveConflict(path: string): Promise<boolean> {
    const answer = await ask(
      `${this.name} has changed on disk`,
      "Another program changed it after it was opened here. Reload loses your changes, and Overwrite loses the other program's. Save as keeps both.",
      ["Cancel", "Reload", "Overwrite", "Save as…"],
    );
    if (answer === "Reload") await this.open(path);
    return answer === "Overwrite" ? this.#write(path, true) : answer === "Save as…" && this.#saveAs();
  }

  async #mayDiscard(): Promise<boolean> {
    if (!this.workspace.isDirty) return true;
    const answer = await ask(`Save the changes to ${this.name}?`, "They are lost if you do not.", [
      "Cancel",
      "Discard",
      "Save",
    ]);
    return answer === "Save" ? this.save() : answer === "Discard";
  }
}
