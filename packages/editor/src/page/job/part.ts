import { messageOf } from "@seamm-ts/seamm-core";
import {
  type CSSResultGroup,
  html,
  LitElement,
  nothing,
  type PropertyDeclarations,
  type TemplateResult,
} from "lit";
import type { JobAnswers } from "../../job-protocol.js";
import { getJson } from "../api.js";
import { styles } from "./styles.js";

export type Shown = TemplateResult | typeof nothing;
type Query = Readonly<Record<string, string | number | undefined>>;

interface Request {
  /** What was last asked, and of which state of the job. */
  key: string;
  stamp: string;
  isPending: boolean;
  answer?: { readonly key: string; readonly json: string; readonly value: unknown };
  error?: string;
}

export const problem = (message: string): TemplateResult =>
  html`<p class="notice bad" role="alert">${message}</p>`;
export const notice = (message: string | undefined | false): Shown =>
  message ? html`<p class="notice">${message}</p>` : nothing;
export const empty = (message: string): TemplateResult => html`<p class="empty">${message}</p>`;
export const valueIn = (event: Event): string => (event.target as HTMLInputElement | HTMLSelectElement).value;
export const count = (number: number, noun: string): string =>
  `${number.toLocaleString("en")} ${noun}${number === 1 ? "" : "s"}`;

export const facts = (rows: readonly (readonly [string, unknown])[]): TemplateResult =>
  html`<dl>${rows.map(([label, value]) => (value ? html`<dt>${label}</dt><dd>${value}</dd>` : nothing))}</dl>`;

/** Previous and Next, where there is more than one page. */
export function pager(offset: number, size: number, total: number, go: (offset: number) => void): Shown {
  if (total <= size && offset === 0) return nothing;
  const [first, last, all] = [offset + 1, Math.min(offset + size, total), total].map((n) =>
    n.toLocaleString("en"),
  );
  return html`<div class="bar">
    <button ?disabled=${offset === 0} @click=${() => go(Math.max(0, offset - size))}>Previous</button>
    <button ?disabled=${offset + size >= total} @click=${() => go(offset + size)}>Next</button>
    <span class="help">${first}–${last} of ${all}</span>
  </div>`;
}

/** A part of the job view. It asks the server for what it shows, and asks again when the job changes. */
export class JobPart extends LitElement {
  static override properties: PropertyDeclarations = { path: {}, stamp: {} };
  static override styles: CSSResultGroup = styles;

  declare path: string;
  declare stamp: string;
  readonly #requests = new Map<string, Request>();

  /**
   * Renders a route's answer, or why there is none. The answer to another query is never shown in its place, unless
   * `keep` says that it may stay while a search is under way.
   */
  protected ask<Route extends keyof JobAnswers>(
    route: Route,
    query: Query,
    show: (answer: JobAnswers[Route]) => Shown,
    { keep = false } = {},
  ): Shown {
    const key = JSON.stringify([this.path, query]);
    const request = this.#requests.get(route) ?? { key: "", stamp: "", isPending: false };
    this.#requests.set(route, request);
    // A slow answer is waited for, since a running job can change faster than it is read.
    if (request.key !== key || (request.stamp !== this.stamp && !request.isPending)) {
      if (request.key !== key) request.error = undefined;
      Object.assign(request, { key, stamp: this.stamp, isPending: true });
      void this.#fetch(route, query, request);
    }
    if (request.error !== undefined) return problem(request.error);
    if (request.answer && (keep || request.answer.key === key))
      return show(request.answer.value as JobAnswers[Route]);
    return html`<p class="empty" role="status">Loading…</p>`;
  }

  async #fetch(route: string, query: Query, request: Request): Promise<void> {
    const { key } = request;
    const [outcome] = await Promise.allSettled([getJson(`job/${route}`, { ...query, path: this.path })]);
    if (request.key !== key) return;
    request.isPending = false;
    request.error = outcome.status === "rejected" ? messageOf(outcome.reason) : undefined;
    if (outcome.status === "fulfilled") {
      const json = JSON.stringify(outcome.value);
      // With the same object, a plot keeps its zoom and a table its place.
      request.answer = {
        key,
        json,
        value: json === request.answer?.json ? request.answer.value : outcome.value,
      };
    }
    this.requestUpdate();
  }
}
