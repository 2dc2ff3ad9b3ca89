import { messageOf } from "@seamm-ts/seamm-core";
import { theme } from "@seamm-ts/widgets/theme";
import { html, LitElement, nothing, type PropertyValues, type TemplateResult } from "lit";
import { live } from "lit/directives/live.js";
import type { ControlValues, RunForm, RunState } from "../../protocol.js";
import { postJson } from "../api.js";
import { controlField, toSend } from "./control-field.js";
import "./file-picker.js";
import type { FilePicker } from "./file-picker.js";
import { activityList, headline, isActive, reasons, warningList } from "./run-status.js";
import { runStyles } from "./run-styles.js";
import { RunWatcher } from "./run-watcher.js";

const REFRESH_DELAY_MS = 400;

/**
 * Runs the flowchart in `text`, with a form for its control parameters, and shows the progress and the report.
 *
 * @fires seamm-job - The user wants to see the job in `detail.path`.
 * @fires seamm-progress - `detail.running` or `detail.step`, the number of the innermost step at work, has changed.
 */
export class RunPanel extends LitElement {
  static override properties = {
    text: { attribute: false },
    path: {},
    form: { state: true },
    entered: { state: true },
    chosenJob: { state: true },
    error: { state: true },
  };
  static override styles = [theme, runStyles];

  /** The flowchart as it is now, saved or not. */
  declare text: string;
  /** Its file, if it has one. */
  declare path: string | undefined;
  declare private form: RunForm;
  /** What the user has entered, by the control's name. */
  declare private entered: ReadonlyMap<string, readonly string[]>;
  /** The job that Resume goes on with. */
  declare private chosenJob: string;
  declare private error: string;

  readonly #watcher = new RunWatcher(this, (run, before) => this.#onRun(run, before));
  #refreshes = 0;
  #timer: ReturnType<typeof setTimeout> | undefined;
  #isStarting = false;
  #followsOutput = true;
  /** The run whose values the form has taken. */
  #adopted = 0;

  constructor() {
    super();
    this.text = "";
    this.form = { controls: [], resumable: [] };
    this.entered = new Map();
    this.chosenJob = "";
    this.error = "";
  }

  /** Runs the flowchart. If the user has not seen its control parameters yet, this only goes to their form. */
  async start(): Promise<void> {
    await this.updateComplete;
    const seen = JSON.stringify(this.form.controls);
    const controls = (await this.#refresh())?.controls ?? [];
    await this.updateComplete;
    if (controls.length === 0 || JSON.stringify(controls) === seen) return this.#run();
    this.renderRoot.querySelector<HTMLElement>(".fields :is(input, select, button)")?.focus();
  }

  protected override willUpdate(changed: PropertyValues): void {
    if (changed.has("path") && changed.get("path")) {
      this.entered = new Map();
      this.chosenJob = "";
    }
    if (changed.has("text") || changed.has("path")) {
      clearTimeout(this.#timer);
      this.#timer = setTimeout(() => this.#refresh(), changed.get("text") ? REFRESH_DELAY_MS : 0);
    }
    // After a reload, the form shows what the run was given.
    const run = this.#watcher.state;
    if (run && run.id > this.#adopted && this.#isOwn(run)) {
      this.#adopted = run.id;
      this.#fill(run.values);
      this.chosenJob = run.job ?? this.chosenJob;
    }
  }

  protected override updated(): void {
    const output = this.renderRoot.querySelector("pre")!;
    if (this.#followsOutput) output.scrollTop = output.scrollHeight;
  }

  #isOwn(run: RunState): boolean {
    return (run.flow || "") === (this.path || "");
  }

  #fill(values: ControlValues): void {
    this.entered = new Map(Object.entries(values));
  }

  /** A flowchart that cannot be read has no form. Running it gives the reason. */
  async #refresh(): Promise<RunForm | undefined> {
    clearTimeout(this.#timer);
    const turn = ++this.#refreshes;
    const { text, path } = this;
    const form = text
      ? await postJson<RunForm>("run/form", { text, path }).catch(() => undefined)
      : undefined;
    if (turn === this.#refreshes) this.form = form ?? { controls: [], resumable: [] };
    return form;
  }

  #onRun(run: RunState, before: RunState | undefined): void {
    const stepOf = (state: RunState | undefined): string | undefined =>
      state && this.#isOwn(state) ? state.activities.at(-1)?.step : undefined;
    const [running, step] = [isActive(run), stepOf(run)];
    if (running !== isActive(before) || step !== stepOf(before))
      this.#emit("seamm-progress", { running, step });
    if (run.job && this.#isOwn(run) && (run.job !== before?.job || run.id !== before.id))
      this.chosenJob = run.job;
    if (!running) void this.#refresh();
  }

  #emit(type: string, detail: object): void {
    this.dispatchEvent(new CustomEvent(type, { detail, bubbles: true, composed: true }));
  }

  async #run(resume?: string): Promise<void> {
    if (this.#isStarting || isActive(this.#watcher.state)) return;
    if (!this.renderRoot.querySelector("form")!.reportValidity()) return;
    const values = Object.fromEntries(
      this.form.controls.map((control) => [control.name, toSend(control, this.entered.get(control.name))]),
    );
    this.#isStarting = this.#followsOutput = true;
    await this.#attempt(async () => {
      this.#watcher.accept(await postJson("run/start", { text: this.text, path: this.path, values, resume }));
    });
    this.#isStarting = false;
  }

  async #attempt(action: () => Promise<unknown>): Promise<void> {
    this.error = "";
    try {
      await action();
    } catch (error) {
      this.error = messageOf(error);
    }
  }

  #fields(): TemplateResult[] {
    return this.form.controls.map((control, index) =>
      controlField(control, this.entered.get(control.name) ?? control.initial, `control-${index}`, {
        change: (words) => {
          this.entered = new Map(this.entered).set(control.name, words);
        },
        pickFile: () => this.renderRoot.querySelector<FilePicker>("seamm-run-file-picker")!.pick(),
      }),
    );
  }

  /** A job must be chosen before it is resumed, since choosing it puts its own values into the form. */
  #resume(): TemplateResult | typeof nothing {
    const { resumable } = this.form;
    if (resumable.length === 0) return nothing;
    const chosen = resumable.find(({ path }) => path === this.chosenJob);
    const choose = (event: Event): void => {
      this.chosenJob = (event.target as HTMLSelectElement).value;
      const job = resumable.find(({ path }) => path === this.chosenJob);
      if (job) this.#fill(job.values);
    };
    return html`<div class="resume">
      <select aria-label="Job to resume" @change=${choose}>
        <option value="" .selected=${live(!chosen)}>Earlier jobs…</option>
        ${resumable.map(
          (job) => html`<option value=${job.path} .selected=${live(job === chosen)}>
            ${job.path === "." ? "This folder" : job.path} (${job.state})
          </option>`,
        )}
      </select>
      <button type="button" ?disabled=${!chosen} title="Go on with that job, reusing the calculations that it finished"
        @click=${() => this.#run(chosen?.path)}>Resume</button>
    </div>`;
  }

  override render(): TemplateResult {
    const run = this.#watcher.state;
    const running = isActive(run);
    const [words, tone] = headline(run);
    const error = this.#watcher.error ?? this.error;
    const why = reasons(run);
    const submit = (event: Event): void => {
      event.preventDefault();
      void this.#run();
    };
    const noteScroll = ({ target }: Event): void => {
      const { scrollHeight, scrollTop, clientHeight } = target as HTMLElement;
      this.#followsOutput = scrollHeight - scrollTop - clientHeight < 40;
    };
    const cut = run?.outputStart ? "(The start of the report is in job.out.)\n…" : "";
    return html`<div class="panel">
      <form @submit=${submit}>
        ${this.form.controls.length > 0 ? html`<div class="fields" role="group" aria-label="Control parameters">${this.#fields()}</div>` : nothing}
        <div class="actions">
          <button class="primary" ?disabled=${running}>Run</button>
          ${
            running
              ? html`<button type="button" ?disabled=${run?.state === "cancelling"}
                  @click=${() => this.#attempt(() => postJson("run/cancel", {}))}>Cancel</button>`
              : this.#resume()
          }
          ${error ? html`<p class="error" role="alert" tabindex="0">${error}</p>` : nothing}
        </div>
      </form>
      <div class="run">
        <div class="status">
          <span class="state ${tone}" role="status">${words}</span>
          <span class="help">${[run?.job, run && !this.#isOwn(run) && run.flow].filter(Boolean).join(" · ")}</span>
          ${run?.job ? html`<button @click=${() => this.#emit("seamm-job", { path: run.job })}>View job</button>` : nothing}
        </div>
        ${run ? activityList(run) : nothing}
        ${why.length > 0 ? html`<ul class="reasons" tabindex="0" aria-label="What went wrong">${why.map((text) => html`<li>${text}</li>`)}</ul>` : nothing}
        ${run ? warningList(run) : nothing}
        <pre role="log" aria-live="off" aria-label="Output" tabindex="0" @scroll=${noteScroll}>${cut}${run?.output}</pre>
      </div>
      <seamm-run-file-picker></seamm-run-file-picker>
    </div>`;
  }
}

customElements.define("seamm-run-panel", RunPanel);
