import "../canvas/canvas.js";
import "../canvas/palette.js";
import "../run/run-panel.js";
import { messageOf } from "@seamm-ts/seamm-core";
import { theme } from "@seamm-ts/widgets/theme";
import { type CSSResultGroup, html, LitElement, nothing, type TemplateResult } from "lit";
import { session } from "../api.js";
import type { Canvas } from "../canvas/canvas.js";
import type { CanvasActions } from "../canvas/gestures.js";
import type { PaletteActions } from "../canvas/palette.js";
import { ask } from "../dialogs/question.js";
import { StepDialog } from "../dialogs/step-dialog.js";
import { stepFinder } from "../model/findings.js";
import { textOf } from "../model/graph.js";
import { type Chart, ROOT } from "../model/tree.js";
import type { RunPanel } from "../run/run-panel.js";
import { footer, header, toolbar } from "./bars.js";
import { Controller } from "./controller.js";
import { listen } from "./listen.js";
import { appStyles } from "./styles.js";

/** The whole editor: the palette, the canvas, the Run view and the job view. */
class EditorApp extends LitElement {
  static override styles: CSSResultGroup = [theme, appStyles];

  #editor: Controller | undefined;
  #failure = "";
  /** What the Run view was last given. It is written only while that view is shown. */
  #toRun: { readonly chart: Chart; readonly text: string } | undefined;
  /** The numbers of a run are those of the flowchart as it was started, whatever is edited later. */
  #run: { readonly find: ReturnType<typeof stepFinder>; step?: string } | undefined;

  readonly #actions: CanvasActions & PaletteActions = {
    edit: (key) => void this.#editor?.edit(key),
    choose: () => void this.choose(),
    leave: () => this.reveal(),
    carry: (step) => this.#canvas?.carry(step),
    add: (step) =>
      void this.#editor?.attempt(() => {
        this.#editor?.workspace.add(step);
        this.reveal();
      }),
  };

  get #canvas(): Canvas | null {
    return this.renderRoot.querySelector<Canvas>("seamm-canvas");
  }

  reveal(): void {
    void this.#canvas?.reveal();
  }

  async choose(): Promise<void> {
    this.#editor?.show("flowchart");
    await this.updateComplete;
    this.renderRoot.querySelector<HTMLElement>("seamm-palette")?.focus();
  }

  async run(): Promise<void> {
    this.#editor?.show("run");
    await this.updateComplete;
    await this.renderRoot.querySelector<RunPanel>("seamm-run-panel")?.start();
  }

  protected override async firstUpdated(): Promise<void> {
    try {
      const started = await session();
      const editor = new Controller(started, this);
      if (started.flow) await editor.files.open(started.flow, { mayBeNew: true });
      if (started.job !== undefined) editor.show("job", started.job);
      this.#editor = editor;
      listen(editor);
      this.requestUpdate();
      const warnings = started.warnings.map((warning) => html`<p>${warning}</p>`);
      if (warnings.length > 0) await ask("Some steps could not be loaded", warnings, ["OK"]);
    } catch (error) {
      this.#failure = messageOf(error);
      this.requestUpdate();
    }
  }

  protected override willUpdate(): void {
    if (!this.#editor) return;
    const { workspace, files, checker, draft, dialog, view } = this.#editor;
    const { chart } = workspace;
    checker.watch(draft ?? chart, files.path);
    if (dialog instanceof StepDialog)
      dialog.findings = checker.findings.filter(({ key }) => workspace.selection.has(key));
    if (view === "run" && this.#toRun?.chart !== chart) this.#toRun = { chart, text: textOf(chart) };
    if (view === "job") void this.#loadJobView();
    document.title = `${workspace.isDirty ? "• " : ""}${files.name} – SEAMM`;
  }

  protected override render(): TemplateResult {
    const editor = this.#editor;
    if (!editor) return html`<main><p class="failure error" role="alert">${this.#failure}</p></main>`;
    const { workspace, view, job } = editor;
    const running = this.#run?.step === undefined ? ROOT : this.#run.find(this.#run.step).key;
    return html`${header(editor, this.#run !== undefined)}
      <main @seamm-job=${({ detail }: CustomEvent<{ path: string }>) => editor.show("job", detail.path)}>
        <seamm-palette ?hidden=${view !== "flowchart"} .workspace=${workspace} .actions=${this.#actions}></seamm-palette>
        <div class="middle" ?hidden=${view === "job"}>
          ${toolbar(editor)}
          <seamm-canvas .workspace=${workspace} .actions=${this.#actions} .draft=${editor.draft} .zoom=${editor.zoom}
            .findings=${editor.checker.findings} .running=${running} ?aside=${editor.dialog instanceof StepDialog}
            @wheel=${{ handleEvent: (event: WheelEvent) => this.#wheel(event), passive: false }}></seamm-canvas>
        </div>
        <section class="run" aria-label="Run" ?hidden=${view !== "run"}>
          <seamm-run-panel .text=${this.#toRun?.text ?? ""} .path=${editor.files.path} @seamm-progress=${this.#progress}></seamm-run-panel>
        </section>
        ${view === "job" ? html`<section class="job" aria-label="Job"><seamm-job-view .path=${job}></seamm-job-view></section>` : nothing}
      </main>
      ${footer(editor, () => this.reveal())}`;
  }

  async #loadJobView(): Promise<void> {
    try {
      await import("../job/job-view.js");
    } catch (error) {
      this.#editor?.show("flowchart");
      await ask("The job cannot be shown", messageOf(error), ["OK"]);
    }
  }

  #progress({ detail }: CustomEvent<{ running: boolean; step?: string }>): void {
    const find = this.#run?.find ?? stepFinder(this.#editor!.workspace.chart);
    this.#run = detail.running ? { find, step: detail.step } : undefined;
    this.requestUpdate();
  }

  #wheeled = 0;

  #wheel(event: WheelEvent): void {
    if (!event.ctrlKey && !event.metaKey) return;
    event.preventDefault();
    // A pinch on a touchpad comes as many small turns.
    this.#wheeled += event.deltaY;
    if (Math.abs(this.#wheeled) < 40) return;
    void this.#editor?.perform(this.#wheeled < 0 ? "zoomIn" : "zoomOut");
    this.#wheeled = 0;
  }
}
customElements.define("seamm-editor", EditorApp);
