// How a run's state is drawn.
import type { Problem } from "@seamm-ts/seamm-core";
import { counted } from "@seamm-ts/seamm-core";
import { html, nothing, type TemplateResult } from "lit";
import type { RunActivity, RunState } from "../../protocol.js";

const MOST_SHOWN = 5;

export const isActive = (run: RunState | undefined): boolean =>
  run?.state === "running" || run?.state === "cancelling";

/** A few words for the state, and the class that colours them. */
export function headline(run: RunState | undefined): [text: string, tone: string] {
  if (!run) return ["Not run yet", "idle"];
  const { state, failedItems = 0, warningCount = 0 } = run;
  if (state === "finished" && failedItems > 0)
    return [`Finished, but ${counted(failedItems, "item")} failed`, "warned"];
  if (state === "finished" && warningCount > 0)
    return [`Finished, with ${counted(warningCount, "warning")}`, "warned"];
  const headlines: Record<RunState["state"], [string, string]> = {
    running: ["Running", "busy"],
    cancelling: ["Stopping and saving", "busy"],
    finished: ["Finished", "good"],
    failed: ["Failed", "bad"],
    cancelled: ["Cancelled", "warned"],
    refused: ["Could not start", "bad"],
  };
  return headlines[state];
}

function activityRow({ step, title, text, folder }: RunActivity): TemplateResult {
  const [, done, total] = /^(\d+) of (\d+)\b/.exec(text) ?? [];
  // Beyond the steps' own numbers, the folder holds the names of the loop items that this step is in.
  const numbers = step.split(".");
  const items = folder.split("/").filter((part) => part !== numbers[0] || !numbers.shift());
  return html`<li>
    <span><b>Step ${step}</b> ${title}</span>
    ${total ? html`<progress aria-label="Items of step ${step}" value=${done!} max=${total}></progress>` : nothing}
    <span class="help">${[...items, text].filter(Boolean).join(" · ")}</span>
  </li>`;
}

export function activityList({ activities }: RunState): TemplateResult | typeof nothing {
  if (activities.length === 0) return nothing;
  return html`<ul class="activities" aria-label="Steps at work">
    ${activities.slice(0, MOST_SHOWN).map(activityRow)}
    ${activities.length > MOST_SHOWN ? html`<li class="help">and more</li>` : nothing}
  </ul>`;
}

/** A warning that a result is not converged would otherwise scroll away with the report. */
export function warningList({ warnings = [], warningCount = 0 }: RunState): TemplateResult | typeof nothing {
  if (warnings.length === 0) return nothing;
  const more = warningCount - warnings.length;
  return html`<ul class="reasons warnings" tabindex="0" aria-label="Warnings">
    ${warnings.map((text) => html`<li>${text}</li>`)}
    ${more > 0 ? html`<li>The report has the other ${more}.</li>` : nothing}
  </ul>`;
}

function describe({ step, title, parameter, message }: Problem): string {
  const place = [step && `Step ${step} (${title})`, parameter].filter(Boolean).join(", ");
  return place ? `${place}: ${message}` : message;
}

/** Why a run failed, or could not start. */
export function reasons(run: RunState | undefined): string[] {
  return [...(run?.problems ?? []).map(describe), ...(run?.message ? [run.message] : [])];
}
