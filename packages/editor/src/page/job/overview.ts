import { css, html, nothing, type TemplateResult } from "lit";
import type { Failure, Summary } from "../../job-protocol.js";
import { heading, properties } from "./details.js";
import { durationText } from "./numbers.js";
import { count, facts, JobPart, notice, problem, type Shown } from "./part.js";
import { styles } from "./styles.js";

const FAILURES_SHOWN = 200;

function timeText(time: string | undefined): string | undefined {
  const date = new Date(time ?? "");
  return Number.isNaN(date.getTime())
    ? time
    : date.toLocaleString(undefined, { dateStyle: "medium", timeStyle: "medium" });
}

const quoted = (word: string): string => (/^[^\s"]+$/.test(word) ? word : JSON.stringify(word));

class Overview extends JobPart {
  static override properties = { summary: { attribute: false } };
  static override styles = [
    styles,
    css`
      .columns { display: flex; flex-wrap: wrap; gap: 1em; align-items: start; }
      .columns > div { flex: 2 1 22em; }
      .columns > div + div { flex: 3 1 32em; }
      ul { display: grid; gap: 0.6em; padding-left: 1.2em; }
      .reason { white-space: pre-line; }
      button.quiet { min-height: 0; padding: 0; color: var(--accent); text-decoration: underline; }
    `,
  ];

  declare summary: Summary;

  #failure({ item, reason, folder }: Failure): TemplateResult {
    const open = (): boolean => this.dispatchEvent(new CustomEvent("open-folder", { detail: folder }));
    return html`<li><strong>${item}</strong><p class="reason">${reason}</p>
      ${folder && html`<button class="quiet" @click=${open}>Open ${folder}</button>`}</li>`;
  }

  #list(title: string, items: readonly unknown[], total: number): Shown {
    if (total === 0) return nothing;
    return html`<div class="card stack"><h3>${title}</h3><ul>${items}</ul>
      ${total > items.length ? html`<p class="help">The report has the other ${total - items.length}.</p>` : nothing}</div>`;
  }

  override render(): TemplateResult {
    const { state, error, problems, warnings, warningCount, failures, args, seconds, ...job } = this.summary;
    const failed = failures.slice(0, FAILURES_SHOWN).map((failure) => this.#failure(failure));
    return html`${error ? problem(error) : nothing}${problems.map(notice)}
      ${notice(state === "unfinished" && "This job has not finished. It was killed, or it is running under Python SEAMM.")}
      <div class="columns">
        <div class="stack">
          <div class="card stack"><h3>Job</h3>${facts([
            ["Folder", this.path],
            ["Flowchart", job.flowchart],
            ["Arguments", args.length > 0 && html`<code>${args.map(quoted).join(" ")}</code>`],
            ["Seed", job.seed],
            ["Started", timeText(job.started)],
            ["Ended", timeText(job.ended)],
            ["Took", seconds !== undefined && durationText(seconds)],
          ])}</div>
          ${this.#list(count(failures.length, "failed item"), failed, failures.length)}
          ${this.#list(
            count(warningCount, "warning"),
            warnings.map((warning) => html`<li>${warning}</li>`),
            warningCount,
          )}
        </div>
        <div class="stack">${this.ask("details", {}, (details) =>
          details
            ? html`<div class="card stack"><p class="help">Last structure</p>${heading(details)}${properties(details)}</div>`
            : html`<p class="card empty">No structure has been saved.</p>`,
        )}</div>
      </div>`;
  }
}

customElements.define("seamm-job-overview", Overview);
