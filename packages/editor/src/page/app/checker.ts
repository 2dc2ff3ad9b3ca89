import { messageOf } from "@seamm-ts/seamm-core";
import { check } from "../api.js";
import { type Finding, findingsOf } from "../model/findings.js";
import { textOf } from "../model/graph.js";
import { type Chart, ROOT } from "../model/tree.js";

const PAUSE = 250;

/** Has the server check the document whenever the typing pauses. */
export class Checker {
  findings: readonly Finding[] = [];
  /** Whether the findings are those of an older version of the document. */
  isPending = false;
  #latest: { readonly chart: Chart; readonly path?: string } | undefined;
  #timer: ReturnType<typeof setTimeout> | undefined;

  constructor(private readonly changed: () => void) {}

  watch(chart: Chart, path?: string): void {
    if (chart === this.#latest?.chart && path === this.#latest.path) return;
    const request = { chart, path };
    [this.#latest, this.isPending] = [request, true];
    clearTimeout(this.#timer);
    this.#timer = setTimeout(async () => {
      const findings = await check(textOf(chart), path).then(
        (result) => findingsOf(chart, result),
        (error) => [{ key: ROOT, message: `Not checked: ${messageOf(error)}`, isWarning: true }],
      );
      if (request !== this.#latest) return;
      [this.findings, this.isPending] = [findings, false];
      this.changed();
    }, PAUSE);
  }
}
