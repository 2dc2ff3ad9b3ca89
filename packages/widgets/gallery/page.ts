import { html, render, type TemplateResult } from "lit";
import "../src/elements/labeled-combobox.js";

interface Demo {
  readonly title: string;
  readonly description: string;
  render(): TemplateResult;
}

function chooseTheme(event: Event): void {
  const { value } = event.target as HTMLElementTagNameMap["seamm-labeled-combobox"];
  document.documentElement.style.colorScheme = value === "system" ? "" : value;
}

/** Fills the page with the demos, each given with the name of its widget. */
export function showGallery(demos: readonly (readonly [string, Demo])[]): void {
  const sections = demos.map(
    ([name, demo]) => html`<section id=${name}>
      <h2>${demo.title} <code>&lt;seamm-${name}&gt;</code></h2>
      <p>${demo.description}</p>
      ${demo.render()}
    </section>`,
  );
  render(
    html`<header>
        <h1>seamm-ts widgets</h1>
        <seamm-labeled-combobox label="Theme" value="system" readonly .choices=${["system", "light", "dark"]}
          @change=${chooseTheme}></seamm-labeled-combobox>
        <nav aria-label="Widgets">${demos.map(([name, { title }]) => html`<a href="#${name}">${title}</a>`)}</nav>
      </header>
      <main>${sections}</main>`,
    document.body,
  );
}
