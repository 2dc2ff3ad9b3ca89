import { html, nothing, type TemplateResult } from "lit";
import type { Details, StructureName } from "../../job-protocol.js";
import "./results.js";

export const nameOf = ({ system, configuration }: StructureName): string =>
  [system || "Unnamed system", configuration].filter(Boolean).join(" / ");

/** A structure's name, and its formula, charge and cell. */
export const heading = (details: Details): TemplateResult =>
  html`<h3>${nameOf(details)}</h3>
    <p class="bar">${details.facts.map(([label, value]) => html`<span><span class="help">${label}</span> ${value}</span>`)}</p>`;

/** The properties of a configuration, and then any of its system. */
export const properties = (details: Details): TemplateResult =>
  html`<seamm-job-results label="Properties" .results=${details.properties}></seamm-job-results>
    ${
      details.systemProperties.length > 0
        ? html`<h3>Of the system</h3>
            <seamm-job-results label="Properties of the system" .results=${details.systemProperties}></seamm-job-results>`
        : nothing
    }`;
