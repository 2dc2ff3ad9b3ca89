import { checkName } from "./columns.js";
import type { Configuration } from "./configuration.js";
import type { SqlValue } from "./sqlite/connection.js";
import type { Store } from "./store.js";

/** A label for subsets, unique by name and category. It is a snapshot. */
export interface Template {
  readonly id: number;
  readonly name: string;
  readonly category: string;
  /** That of a full template. Its atoms correspond, in order, to those of each subset. */
  readonly configuration?: Configuration;
  readonly canonicalSmiles?: string;
}

export interface TemplateOptions {
  /** "general" by default. */
  readonly category?: string;
  /** Makes it a full template. */
  readonly configuration?: Configuration;
  readonly canonicalSmiles?: string;
}

/** @internal */
export function selectTemplates(store: Store, condition: string, values: SqlValue[]): Template[] {
  return store.sql
    .all<[number, string | null, string | null, number | null, string | null]>(
      `SELECT id, name, category, configuration, canonical_smiles FROM template WHERE ${condition} ORDER BY id`,
      values,
    )
    .map(([id, name, category, configuration, canonicalSmiles]) => ({
      id,
      name: name ?? "",
      category: category ?? "",
      ...(configuration !== null && { configuration: store.configurations.get(configuration) }),
      ...(canonicalSmiles && { canonicalSmiles }),
    }));
}

/** @internal Refuses a snapshot that no longer stands for a row of this database. */
export function checkTemplate(store: Store, { id, name, category, configuration }: Template): void {
  const [stored] = selectTemplates(store, "id = ?", [id]);
  if (stored?.name !== name || stored.category !== category || stored.configuration !== configuration) {
    throw new Error(`The template "${name}" was deleted or rolled back, or belongs to another database`);
  }
}

/** The templates of a database. */
export class Templates {
  readonly #store: Store;

  /** @internal */
  constructor(store: Store) {
    this.#store = store;
  }

  get count(): number {
    return this.#store.sql.value<number>("SELECT count(*) FROM template")!;
  }

  /** In the order of their creation: all, or those whose name and category match globs. */
  list({
    name = "*",
    category = "*",
  }: {
    readonly name?: string;
    readonly category?: string;
  } = {}): Template[] {
    return selectTemplates(this.#store, "coalesce(name, '') GLOB ? AND coalesce(category, '') GLOB ?", [
      name,
      category,
    ]);
  }

  /** The template with this id, or with this exact name and category. */
  get(idOrName: number | string, category = "general"): Template | undefined {
    return typeof idOrName === "number"
      ? selectTemplates(this.#store, "id = ?", [idOrName])[0]
      : selectTemplates(this.#store, "name = ? AND category = ?", [idOrName, category])[0];
  }

  create(
    name: string,
    { category = "general", configuration, canonicalSmiles }: TemplateOptions = {},
  ): Template {
    const { sql, configurations } = this.#store;
    checkName("A template", name);
    if (configuration) configurations.connect(configuration);
    if (this.get(name, category)) {
      throw new Error(
        `The template "${name}" exists in the category "${category}". Use it, or another name.`,
      );
    }
    const values = [name, category, configuration?.id ?? null, canonicalSmiles ?? null];
    const insert = "INSERT INTO template (name, category, configuration, canonical_smiles) VALUES (?,?,?,?)";
    return this.get(sql.change(() => sql.insert(insert, values)))!;
  }

  /** Creates a full template with the canonical SMILES of its configuration, for which it loads RDKit. */
  async createFull(name: string, configuration: Configuration, category = "general"): Promise<Template> {
    const { structure } = configuration;
    const { toSmiles } = await import("../chemistry/identifiers.js");
    return this.create(name, { category, configuration, canonicalSmiles: await toSmiles(structure) });
  }

  /** Deletes a template with its subsets. The configuration of a full one stays. */
  delete(template: Template): void {
    const { sql } = this.#store;
    checkTemplate(this.#store, template);
    sql.change(() => sql.run("DELETE FROM template WHERE id = ?", [template.id]));
  }
}
