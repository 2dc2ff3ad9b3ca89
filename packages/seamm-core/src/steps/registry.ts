import { messageOf } from "../errors.js";
import { checkDefinition } from "./check-definition.js";
import { MAIN_NAMESPACE, type StepDefinition } from "./step.js";

/** A step that can be loaded. */
export interface RegistryEntry {
  readonly namespace: string;
  readonly name: string;
  /** The package that provides it. */
  readonly origin: string;
  /** Gives what `defineStep` returned. It is called at most once, and only if the step is used. */
  load(): Promise<unknown>;
}

/** The steps that flowcharts can use, by namespace and name. */
export class Registry {
  /** What was passed over while steps were looked for, such as a package with a malformed list. */
  readonly warnings: string[] = [];
  readonly #entries = new Map<string, RegistryEntry>();
  readonly #loaded = new Map<RegistryEntry, Promise<StepDefinition>>();

  /** Registers steps by hand, as a browser or a bundle must. They replace others of the same name. */
  add(...steps: readonly { readonly definition: StepDefinition }[]): this {
    for (const step of steps) {
      const { namespace = MAIN_NAMESPACE, name } = step.definition;
      this.addLazy({ namespace, name, origin: "this program", load: async () => step });
    }
    return this;
  }

  /** Registers a step without loading it. */
  addLazy(entry: RegistryEntry): this {
    this.#entries.set(`${entry.namespace}\n${entry.name}`, entry);
    return this;
  }

  entry(namespace: string, name: string): RegistryEntry | undefined {
    return this.#entries.get(`${namespace}\n${name}`);
  }

  /** The steps of one namespace, or of all. */
  entries(namespace?: string): RegistryEntry[] {
    return [...this.#entries.values()].filter(
      (entry) => namespace === undefined || entry.namespace === namespace,
    );
  }

  /** A step's definition, or `undefined` if there is no such step. Rejects, naming the package, if it is broken. */
  async load(namespace: string, name: string): Promise<StepDefinition | undefined> {
    const entry = this.entry(namespace, name);
    if (!entry) return undefined;
    if (!this.#loaded.has(entry)) this.#loaded.set(entry, loadDefinition(entry));
    return this.#loaded.get(entry);
  }
}

/** The error for a step that is listed, and cannot be used. */
export function loadFailure({ name, origin }: Omit<RegistryEntry, "load">, cause: unknown): Error {
  return new Error(`the step "${name}" of ${origin} cannot be loaded: ${messageOf(cause)}`, { cause });
}

async function loadDefinition(entry: RegistryEntry): Promise<StepDefinition> {
  try {
    const definition = ((await entry.load()) as { definition?: StepDefinition } | undefined)?.definition;
    if (typeof definition?.run !== "function")
      throw new Error("its entry point is not a step made by defineStep");
    const { name, namespace = MAIN_NAMESPACE } = definition;
    if (name !== entry.name || namespace !== entry.namespace) {
      throw new Error(`its entry point is the step "${name}" of ${namespace}`);
    }
    checkDefinition(definition);
    return definition;
  } catch (cause) {
    throw loadFailure(entry, cause);
  }
}
