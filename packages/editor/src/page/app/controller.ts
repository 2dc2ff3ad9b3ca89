import { messageOf } from "@seamm-ts/seamm-core";
import type { Session } from "../../protocol.js";
import { MetadataDialog } from "../dialogs/metadata-dialog.js";
import { ask } from "../dialogs/question.js";
import { StepDialog } from "../dialogs/step-dialog.js";
import { copyText, pastedText } from "../model/clipboard.js";
import { nudge, setMetadata, setParameters, tidy } from "../model/edits.js";
import { namesIn } from "../model/summary.js";
import { type Chart, indexOf, ROOT } from "../model/tree.js";
import { Workspace } from "../model/workspace.js";
import { Checker } from "./checker.js";
import { type CommandName, keyName, keyTable } from "./commands.js";
import { Files, readChart } from "./files.js";

export type View = "flowchart" | "run" | "job";

/** What the controller needs of the page. */
export interface Page {
  requestUpdate(): void;
  /** Gives the focus to the selection on the canvas. */
  reveal(): void;
  choose(): void;
  run(): Promise<void>;
}

const ZOOMS = [0.4, 0.5, 0.65, 0.8, 0.9, 1, 1.15, 1.3, 1.5, 2];

/** The state of the editor, and what its commands do. */
export class Controller {
  readonly workspace: Workspace;
  readonly files: Files;
  readonly checker: Checker;
  view: View = "flowchart";
  job: string | undefined;
  zoom = 1;
  /** What the last command has to say. */
  notice: { readonly text: string; readonly isError?: boolean } | undefined;
  /** The document with the edits of the open dialog. */
  draft: Chart | undefined;
  dialog: StepDialog | MetadataDialog | undefined;

  constructor(
    session: Session,
    private readonly page: Page,
  ) {
    this.workspace = new Workspace(session.steps, () => {
      this.notice = undefined;
      page.requestUpdate();
    });
    this.files = new Files(this.workspace, session.folder.split(/[\\/]/).at(-1) || "/", (text) => {
      this.notice = { text, isError: true };
    });
    this.checker = new Checker(() => page.requestUpdate());
  }

  get hasUnsavedWork(): boolean {
    const { workspace, draft, dialog } = this;
    return workspace.isDirty || draft !== undefined || (dialog instanceof MetadataDialog && dialog.isDirty);
  }

  can(command: CommandName): boolean {
    const { canUndo, canRedo, selection } = this.workspace;
    if (["up", "down", "cut", "copy", "delete"].includes(command))
      return [...selection].some((key) => key !== ROOT);
    const rules: Partial<Record<CommandName, boolean>> = {
      undo: canUndo,
      redo: canRedo,
      edit: selection.size === 1,
    };
    return rules[command] ?? true;
  }

  /** Does something, and tells the user if that fails. */
  async attempt(action: () => unknown): Promise<void> {
    try {
      await action();
    } catch (error) {
      this.notice = { text: messageOf(error), isError: true };
    }
    this.page.requestUpdate();
  }

  perform(command: CommandName): Promise<void> {
    const { workspace, files, page } = this;
    const change = (action: () => void) => (): void => {
      action();
      page.reveal();
    };
    const shift = (direction: -1 | 1): void =>
      workspace.commit(nudge(workspace.chart, workspace.selection, direction), {
        selection: workspace.selection,
      });
    const actions: Record<CommandName, () => unknown> = {
      new: async () => (await files.create()) && this.show("flowchart"),
      open: async () => {
        const chosen = await files.browse();
        if (chosen)
          this.show(
            chosen.kind === "job" ? "job" : "flowchart",
            chosen.kind === "job" ? chosen.path : undefined,
          );
      },
      save: async () => (await files.save()) && this.#say(`Saved ${files.path}`),
      saveAs: async () => (await files.save({ asNew: true })) && this.#say(`Saved ${files.path}`),
      run: () => page.run(),
      help: () => ask("Keys", keyTable(), ["Close"]),
      details: () => this.edit(ROOT),
      add: () => page.choose(),
      undo: change(() => workspace.undo()),
      redo: change(() => workspace.redo()),
      edit: () => this.edit([...workspace.selection][0] ?? ROOT),
      up: change(() => shift(-1)),
      down: change(() => shift(1)),
      cut: async () => {
        await this.#copyByButton();
        change(() => workspace.delete())();
      },
      copy: () => this.#copyByButton(),
      paste: async () => this.paste(await navigator.clipboard.readText().catch(() => refuse("Ctrl+V"))),
      delete: change(() => workspace.delete()),
      selectAll: change(() => workspace.select(indexOf(workspace.chart).keys())),
      tidy: () => {
        workspace.commit(tidy(workspace.chart));
        this.#say("The steps are on the grid that Python SEAMM's editor draws.");
      },
      zoomOut: () => this.#zoom(ZOOMS.findLast((zoom) => zoom < this.zoom)),
      zoomReset: () => this.#zoom(1),
      zoomIn: () => this.#zoom(ZOOMS.find((zoom) => zoom > this.zoom)),
    };
    return this.attempt(() => this.can(command) && actions[command]());
  }

  show(view: View, job = this.job): void {
    [this.view, this.job] = [view, job];
    this.page.requestUpdate();
  }

  /** Opens the dialog of a step, or for Start that of the metadata. */
  async edit(key: number): Promise<void> {
    if (this.dialog) return;
    const { workspace } = this;
    const { chart } = workspace;
    const found = indexOf(chart).get(key);
    let edited: Chart | undefined;
    if (found) {
      workspace.select([key]);
      const draft = (values: Parameters<typeof setParameters>[2]): void => {
        this.draft = setParameters(chart, key, values);
        this.page.requestUpdate();
      };
      this.dialog = new StepDialog(found.item, { label: found.label, ...namesIn(chart), draft });
      edited = (await this.dialog.ask()) && this.draft;
    } else {
      this.dialog = new MetadataDialog(chart.graph.metadata);
      const changes = await this.dialog.ask();
      edited = changes && setMetadata(chart, changes);
    }
    const { wantsSave } = this.dialog;
    [this.dialog, this.draft] = [undefined, undefined];
    workspace.commit(edited ?? chart);
    this.page.requestUpdate();
    if (wantsSave) await this.perform("save");
  }

  async paste(clipboard: string): Promise<void> {
    const { text, namespace } = pastedText(clipboard);
    const { catalog } = this.workspace;
    const { chart, warning } = await readChart(text, "The clipboard", catalog, namespace);
    this.workspace.paste(chart);
    if (warning) this.notice = { text: warning, isError: true };
    if (chart.loose.length > 0) this.#say("Steps that were not connected are left out.");
    this.page.reveal();
  }

  /** The selection as `.flow` text. */
  copied(): string | undefined {
    return copyText(this.workspace.chart, this.workspace.selection);
  }

  async #copyByButton(): Promise<void> {
    await navigator.clipboard.writeText(this.copied() ?? "").catch(() => refuse("Ctrl+C"));
    this.#say("Copied");
  }

  #zoom(zoom = this.zoom): void {
    this.zoom = zoom;
  }

  #say(text: string): void {
    this.notice = { text };
  }
}

function refuse(keys: string): never {
  throw new Error(`The browser does not let this button use the clipboard: press ${keyName(keys)}.`);
}
