import type { AtomSpec, GLViewer } from "3dmol";
import { css, html, nothing, type TemplateResult } from "lit";
import type { Model, Vector } from "../../job-protocol.js";
import { Drawing } from "./drawing.js";
import { count, problem } from "./part.js";
import { styles } from "./styles.js";

/** Past this many atoms, sticks give way to lines. */
const DETAILED = 5000;
const NO_WEBGL =
  "The 3D view needs WebGL, which this browser does not offer. Turn on hardware acceleration, or use another browser.";

type Point = { x: number; y: number; z: number };

/** A browser has few WebGL contexts and 3Dmol never frees one, so all views take turns with one viewer. */
let shared: { readonly element: HTMLElement; readonly viewer: GLViewer } | undefined;

function hasWebGl(): boolean {
  const context = document.createElement("canvas").getContext("webgl2");
  context?.getExtension("WEBGL_lose_context")?.loseContext();
  return context !== null;
}

function atomsOf({ symbols, coordinates, bonds }: Model): AtomSpec[] {
  const atoms = symbols.map((elem, index) => {
    const [x, y, z] = coordinates.slice(3 * index, 3 * index + 3);
    return { elem, x, y, z, index, serial: index, bonds: [] as number[], bondOrder: [] as number[] };
  });
  for (const [i, j, order] of bonds) {
    atoms[i]!.bonds.push(j);
    atoms[j]!.bonds.push(i);
    // Orders from 5 are kinds of bond, such as aromatic, and not counts.
    for (const end of [i, j]) atoms[end]!.bondOrder.push(order <= 3 ? order : 1);
  }
  return atoms;
}

/** The twelve edges of a cell. Each bit of a corner's number stands for one vector. */
function edgesOf(cell: readonly Vector[]): { start: Point; end: Point }[] {
  const corner = (bits: number): Point => {
    const along = (axis: number): number =>
      cell.reduce((sum, vector, bit) => sum + ((bits >> bit) & 1) * vector[axis]!, 0);
    return { x: along(0), y: along(1), z: along(2) };
  };
  return [0, 1, 2, 3, 4, 5, 6].flatMap((bits) =>
    [1, 2, 4].filter((bit) => !(bits & bit)).map((bit) => ({ start: corner(bits), end: corner(bits | bit) })),
  );
}

class Molecule extends Drawing {
  static override properties = { model: { attribute: false } };
  static override styles = [
    styles,
    css`
      .canvas { position: relative; overflow: hidden; border-radius: var(--radius); }
      .canvas > div { position: absolute; inset: 0; }
    `,
  ];

  declare model: Model;

  protected async draw(canvas: HTMLElement): Promise<void> {
    if (!shared) {
      if (!hasWebGl()) throw new Error(NO_WEBGL);
      const { createViewer } = (await import("3dmol")).default;
      const element = canvas.appendChild(document.createElement("div"));
      shared ??= { element, viewer: createViewer(element, { antialias: true }) };
    }
    const { element, viewer } = shared;
    const { cell, symbols } = this.model;
    canvas.replaceChildren(element);
    viewer.clear();
    viewer.setBackgroundColor(this.colour("sunken"), 1);
    viewer.setViewStyle({ style: "outline", color: "#30343c", width: 0.015 });
    const atoms = atomsOf(this.model);
    viewer.addModel().addAtoms(atoms);
    const colorscheme = "Jmol";
    const sphere = { scale: 0.25, colorscheme };
    viewer.setStyle(
      {},
      symbols.length > DETAILED
        ? { line: { colorscheme } }
        : { sphere, stick: { radius: 0.13, colorscheme } },
    );
    if (symbols.length > DETAILED)
      viewer.setStyle({ predicate: (atom) => atom.bonds?.length === 0 }, { sphere });
    const radius = cell ? Math.max(...cell.map((vector) => Math.hypot(...vector))) / 400 : 0;
    for (const edge of cell ? edgesOf(cell) : [])
      viewer.addCylinder({ ...edge, radius, color: this.colour("accent") });
    viewer.enableFog(false);
    viewer.resize();
    viewer.setConfig({ ...viewer.getConfig(), minimumZoomToDistance: 2 });
    this.#reset();
  }

  #reset(): void {
    if (!shared) return;
    const { viewer } = shared;
    viewer.setView([0, 0, 0, 0, 0, 0, 0, 1]).zoomTo();
    if (this.model.cell) viewer.rotate(20, "y").rotate(15, "x");
    viewer.render();
  }

  protected resize(): void {
    shared?.viewer.resize();
  }

  #key(event: KeyboardEvent): void {
    const viewer = shared?.viewer;
    const moves: Record<string, () => unknown> = {
      ArrowLeft: () => viewer?.rotate(-10, "vy"),
      ArrowRight: () => viewer?.rotate(10, "vy"),
      ArrowUp: () => viewer?.rotate(-10, "vx"),
      ArrowDown: () => viewer?.rotate(10, "vx"),
      "+": () => viewer?.zoom(1.2),
      "-": () => viewer?.zoom(1 / 1.2),
    };
    if (!event.ctrlKey && !event.metaKey && moves[event.key]?.()) event.preventDefault();
  }

  override render(): TemplateResult {
    const { symbols, bonds, crossing } = this.model;
    const hidden =
      crossing > 0 ? ` Not drawn: ${count(crossing, "bond")} through the faces of the cell.` : "";
    return html`${this.failure ? problem(this.failure) : nothing}
      <div class="canvas fill" role="img" tabindex="0" aria-label="${this.label} in 3D" ?hidden=${Boolean(this.failure)} @keydown=${this.#key}></div>
      <div class="bar">
        <button ?hidden=${Boolean(this.failure)} @click=${this.#reset}>Reset view</button>
        <span class="help">${count(symbols.length, "atom")}, ${count(bonds.length + crossing, "bond")}.${hidden}</span>
        <span class="help" ?hidden=${Boolean(this.failure)}>Drag or use the arrow keys to turn; scroll or use + and − to zoom.</span>
      </div>`;
  }
}

customElements.define("seamm-job-molecule", Molecule);
