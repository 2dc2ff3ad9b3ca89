// Copying between two databases. Their ids differ, so all goes through plain structures.

import { addColumn } from "./columns.js";
import type { Configuration } from "./configuration.js";
import { insertProperties } from "./properties.js";
import { findSystems } from "./queries.js";
import { sameElements } from "./rows/atom-sets.js";
import {
  ATOM_TABLES,
  declaredAttributes,
  defineAttribute,
  listAttributes,
} from "./rows/attribute-definitions.js";
import { sameBonds } from "./rows/bond-sets.js";
import { writeBondAttribute } from "./rows/edit-configuration.js";
import type { Shareable } from "./rows/write-structure.js";
import { insertSubsets } from "./rows/write-subsets.js";
import type { Store } from "./store.js";
import type { System } from "./system.js";
import { selectTemplates, type Template, Templates } from "./templates.js";

/** Gives attributes that are new to `target` their declaration, and their place beside the coordinates. */
function copyAttributeDefinitions(source: Store, target: Store): void {
  const present = new Set(listAttributes(target.sql).map(({ name }) => name));
  for (const definition of listAttributes(source.sql)) {
    if (present.has(definition.name)) continue;
    // A default would also go to the atoms that the target has already.
    const { default: _, ...plain } = definition;
    if (declaredAttributes(source.sql).has(plain.name)) defineAttribute(target.sql, plain);
    else if (plain.perConfiguration) addColumn(target.sql, "coordinates", plain, ATOM_TABLES);
  }
}

function sameMolecule(first: Configuration | undefined, second: Configuration | undefined): boolean {
  if (!first || !second) return first === second;
  const [one, other] = [first.structure, second.structure];
  return sameElements(one.atomicNumbers, other.atomicNumbers) && sameBonds(one.bonds, other.bonds);
}

class Copier {
  readonly #source: Store;
  readonly #target: Store;
  readonly #systems = new Map<System, System>();
  readonly #configurations = new Map<Configuration, Configuration>();
  readonly #templates = new Map<number, Template>();

  constructor(source: Store, target: Store) {
    this.#source = source;
    this.#target = target;
  }

  system(original: System): System {
    this.#source.systems.connect(original);
    const done = this.#systems.get(original);
    if (done) return done;
    const system = this.#target.createSystem(original.name, false);
    this.#systems.set(original, system);
    insertProperties(this.#target.sql, system.id, null, original.properties.list());
    let sibling: Shareable | undefined;
    for (const configuration of original.configurations)
      sibling = this.#configuration(configuration, system, sibling);
    const current = original.configuration;
    if (current) this.#target.choose(system, this.#configurations.get(current)!.id);
    return system;
  }

  #configuration(original: Configuration, system: System, sibling: Shareable | undefined): Shareable {
    const { sql } = this.#target;
    const structure = { ...original.structure, properties: original.properties.list() };
    const { configuration, shareable } = this.#target.createConfiguration(
      system,
      original.name,
      structure,
      sibling,
    );
    this.#configurations.set(original, configuration);
    const fields = "version, state, n_active_electrons, n_active_orbitals";
    const [values] = this.#source.sql.all(`SELECT ${fields} FROM configuration WHERE id = ?`, [original.id]);
    sql.run(`UPDATE configuration SET (${fields}) = (?,?,?,?) WHERE id = ?`, [...values!, configuration.id]);
    const columns = Object.entries(original.bondAttributes);
    for (const [name, column] of columns) writeBondAttribute(sql, configuration.id, name, column);
    // Bonds with attributes are not offered for sharing, since the next configuration's may differ.
    return columns.length > 0 ? { ...shareable, bonds: undefined } : shareable;
  }

  /** The template of the same name and category, which is made if there is none. */
  template(original: Template): Template {
    const done = this.#templates.get(original.id);
    if (done) return done;
    const { name, category, configuration } = original;
    const templates = new Templates(this.#target);
    let template = templates.get(name, category);
    if (template && !sameMolecule(template.configuration, configuration)) {
      throw new Error(
        `The template "${name}" of the category "${category}" has other atoms or bonds in the two databases. ` +
          "Delete one of them first.",
      );
    }
    if (!template && configuration) this.system(configuration.system);
    template ??= templates.create(name, {
      ...original,
      configuration: configuration && this.#configurations.get(configuration),
    });
    this.#templates.set(original.id, template);
    return template;
  }

  /** Copies the subsets and templates of all that was copied, and of what those templates bring along. */
  finish(): void {
    for (const [original, { id }] of this.#configurations) {
      for (const defined of selectTemplates(this.#source, "configuration = ?", [original.id]))
        this.template(defined);
      const subsets = original.subsets
        .list()
        .map(({ template, atoms }) => ({ template: this.template(template), atoms }));
      insertSubsets(this.#target.sql, id, subsets);
    }
  }
}

/** Callers provide the transaction. Without `systems` it copies all, and the templates that nothing uses too. */
export function copySystems(source: Store, target: Store, systems: readonly System[] | undefined): System[] {
  copyAttributeDefinitions(source, target);
  const copier = new Copier(source, target);
  const copies = (systems ?? findSystems(source, {})).map((system) => copier.system(system));
  if (!systems) for (const template of new Templates(source).list()) copier.template(template);
  copier.finish();
  return copies;
}
