import type { Configuration } from "./configuration.js";
import {
  createMoleculeSubsets,
  createMoleculeTemplates,
  type MoleculeTemplateOptions,
} from "./molecule-templates.js";
import { positionOf, readAtomIds } from "./rows/atom-sets.js";
import { readParts } from "./rows/parts.js";
import { insertSubsets } from "./rows/write-subsets.js";
import type { Connection } from "./sqlite/connection.js";
import type { Store } from "./store.js";
import { checkTemplate, selectTemplates, type Template } from "./templates.js";

/** A group of the stored atoms of one configuration. It is a snapshot. */
export interface Subset {
  readonly id: number;
  readonly template: Template;
  /** Positions from 0: in the order of a full template's atoms, and otherwise ascending. */
  readonly atoms: readonly number[];
}

/** The subsets of one configuration. */
export class Subsets {
  readonly #store: Store;
  readonly #configuration: Configuration;

  /** @internal */
  constructor(store: Store, configuration: Configuration) {
    this.#store = store;
    this.#configuration = configuration;
  }

  get #sql(): Connection {
    return this.#store.configurations.connect(this.#configuration);
  }

  /** In the order of their creation: all, or those of one template. */
  list(template?: Template): Subset[] {
    const sql = this.#sql;
    const { id } = this.#configuration;
    if (template) checkTemplate(this.#store, template);
    const used = template
      ? [template]
      : selectTemplates(this.#store, "id IN (SELECT template FROM subset WHERE configuration = ?)", [id]);
    if (used.length === 0) return [];
    const templates = new Map(used.map((each) => [each.id, each]));
    const atomIds = readAtomIds(sql, readParts(sql, id).atomset);
    const subsets: (Subset & { atoms: number[] })[] = [];
    sql.run(
      `SELECT subset.id, subset.template, member.atom FROM subset LEFT JOIN subset_atom AS member ON member.subset = subset.id
       WHERE subset.configuration = ?1 AND subset.template = coalesce(?2, subset.template)
       ORDER BY subset.id, member.templateatom, member.atom`,
      [id, template?.id ?? null],
      (row) => {
        const [subset, label, atom] = row as [number, number, number | null];
        if (subsets.at(-1)?.id !== subset)
          subsets.push({ id: subset, template: templates.get(label)!, atoms: [] });
        if (atom === null) return;
        const position = positionOf(atomIds, atom);
        if (position < 0)
          throw new Error(`Subset ${subset} has an atom that configuration ${id} lacks. Clear the subsets.`);
        subsets.at(-1)!.atoms.push(position);
      },
    );
    return subsets;
  }

  /** Adds a subset of the atoms at these positions. A full template needs its own elements, in its own order. */
  create(template: Template, atoms: ArrayLike<number>): Subset {
    return this.createAll(template, [atoms])[0]!;
  }

  /** Adds many subsets of one template, all or none, and faster than `create` does. */
  createAll(template: Template, groups: readonly ArrayLike<number>[]): Subset[] {
    const sql = this.#sql;
    const subsets = groups.map((atoms) => ({ template, atoms: Array.from(atoms) }));
    checkTemplate(this.#store, template);
    return sql.change(() => insertSubsets(sql, this.#configuration.id, subsets));
  }

  /** Deletes these subsets. The atoms and templates stay. */
  delete(subsets: Subset | readonly Subset[]): void {
    const sql = this.#sql;
    const stored = new Map(this.list().map((subset) => [subset.id, subset]));
    sql.change(() => {
      for (const { id, template, atoms } of [subsets].flat()) {
        // SQLite gives the id of a deleted row to the next new one.
        if (stored.get(id)?.template.id !== template.id || stored.get(id)!.atoms.join() !== atoms.join()) {
          throw new Error(`Subset ${id} was deleted or rolled back, or belongs to another configuration`);
        }
        sql.run("DELETE FROM subset WHERE id = ?", [id]);
      }
    });
  }

  /** Deletes every subset. */
  clear(): void {
    const sql = this.#sql;
    sql.change(() => sql.run("DELETE FROM subset WHERE configuration = ?", [this.#configuration.id]));
  }

  /** Makes a subset of each molecule under the template `all` of category `molecule`, in place of any it has. */
  createForMolecules(): Subset[] {
    return this.#sql.change(() => createMoleculeSubsets(this.#store, this.#configuration));
  }

  /**
   * Finds or makes a template of category `molecule` for each kind of molecule, named by its canonical SMILES, and
   * makes a subset of each molecule in place of any that those templates have here. It loads RDKit.
   */
  createMoleculeTemplates(
    options: MoleculeTemplateOptions = {},
  ): Promise<{ templates: Template[]; subsets: Subset[] }> {
    return createMoleculeTemplates(this.#store, this.#configuration, options);
  }
}
