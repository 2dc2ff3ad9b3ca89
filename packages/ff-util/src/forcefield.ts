import { ForcefieldError } from "./error.js";
import type { RowSource } from "./expression/types.js";
import { type AtomType, readAtomTypes, readEquivalences, readMetadata } from "./frc/atom-tables.js";
import { findDefine, sectionsOf } from "./frc/define.js";
import { errorAt, type FrcFile, quote } from "./frc/document.js";
import { type Fragment, readFragments, readTemplates, type Template } from "./frc/patterns.js";
import { type ReaxffRow, readReaxff } from "./frc/reaxff.js";
import { findReference, type Reference } from "./frc/references.js";
import {
  AUTOMATIC_COLUMNS,
  EQUIVALENCE_COLUMNS,
  KINDS,
  sizeOf,
  TERMS,
  type Term,
} from "./terms/definitions.js";
import { type Catalogue, type Parameter, search } from "./terms/search.js";
import { readTable, type Table } from "./terms/table.js";

/** The families, each with a kind of section that shows it in a file with no `ff_form`. */
const FORMS = {
  reaxff: "reaxff_general_parameters",
  dreiding: "dreiding_atomic_parameters",
  class2: "nonbond(9-6)",
  buckingham: "buckingham",
  oplsaa: "nonbond(12-6)",
} as const;

export type ForcefieldForm = keyof typeof FORMS;

const DESCRIPTIVE = ["metadata", "atom_types", "equivalence", "auto_equivalence", "templates", "fragments"];

export interface ForcefieldOptions {
  /** The name of a `#define`. The default is the file's first. */
  readonly name?: string;
  /** Leaves out all that is newer than this. */
  readonly version?: string;
}

/** One forcefield of a `.frc` file, at one version. It never changes, so can be shared. */
export class Forcefield {
  readonly name: string;
  readonly version?: string;
  readonly form: ForcefieldForm;
  readonly metadata: ReadonlyMap<string, string>;
  readonly atomTypes: ReadonlyMap<string, AtomType>;
  /** In the file's order: the last to match an atom gives its type. */
  readonly templates: readonly Template[];
  readonly fragments: readonly Fragment[];
  /** The kinds of section that it has for each term, in the order in which they are tried. */
  readonly terms: Readonly<Partial<Record<Term, readonly string[]>>>;
  /** The rows of each `reaxff_*` kind of section. */
  readonly reaxff: ReadonlyMap<string, readonly ReaxffRow[]>;
  /** Kinds of section that it has rows of, and that are not known here. No energy is given without them. */
  readonly unknownKinds: readonly string[];
  private readonly catalogue: Catalogue;

  constructor(
    readonly file: FrcFile,
    options: ForcefieldOptions = {},
  ) {
    const { version } = options;
    const define = findDefine(file, options.name);
    const sections = sectionsOf(file, define, version);
    const of = (kind: string) => sections.get(kind) ?? [];
    this.name = define.label;
    this.version = version;
    this.metadata = readMetadata(of("metadata"), version);
    this.atomTypes = readAtomTypes(of("atom_types"), version);
    this.templates = readTemplates(of("templates"), version);
    this.fragments = readFragments(of("fragments"), version);

    const forms = Object.keys(FORMS) as ForcefieldForm[];
    const stated = this.metadata.get("ff_form")?.toLowerCase();
    const form = forms.find((it) => (stated ? it === stated : it === "oplsaa" || sections.has(FORMS[it])));
    if (!form) {
      throw errorAt(
        define.file,
        define.line,
        `the ff_form of ${this.name} is ${quote(stated!)}. Expected one of ${forms.join(", ")}.`,
      );
    }
    this.form = form;

    const tables = new Map<Term, Table[]>();
    const reaxff = new Map<string, ReaxffRow[]>();
    const unknown: string[] = [];
    for (const [kind, parts] of sections) {
      const definition = KINDS.get(kind);
      if (definition) {
        tables.set(definition.term, [
          ...(tables.get(definition.term) ?? []),
          readTable(kind, definition, parts, version),
        ]);
      } else if (kind.startsWith("reaxff_")) reaxff.set(kind, readReaxff(parts, version));
      else if (!DESCRIPTIVE.includes(kind) && parts.some(({ lines }) => lines.length > 0)) unknown.push(kind);
    }
    this.terms = Object.fromEntries([...tables].map(([term, list]) => [term, list.map(({ kind }) => kind)]));
    this.reaxff = reaxff;
    this.unknownKinds = unknown;
    this.catalogue = {
      tables,
      equivalent: readEquivalences(of("equivalence"), EQUIVALENCE_COLUMNS, version),
      automatic: readEquivalences(of("auto_equivalence"), AUTOMATIC_COLUMNS, version),
    };
  }

  /**
   * The parameters of a term for these atom types, through equivalences, automatic equivalences and wildcards.
   * The centre of an out-of-plane or angle-angle term is the second type. Undefined if there is no row.
   */
  lookUp(term: Term, ...types: readonly string[]): Parameter | undefined {
    if (!Object.hasOwn(TERMS, term)) {
      throw new ForcefieldError(
        `There is no term ${quote(term)}. The terms are ${Object.keys(TERMS).join(", ")}.`,
      );
    }
    if (types.length !== sizeOf(term)) {
      throw new ForcefieldError(`The term "${term}" takes ${sizeOf(term)} atom types, not ${types.length}.`);
    }
    return search(this.catalogue, term, types);
  }

  /** The mass of an atom type in g/mol, or else that of its nonbond equivalent. */
  mass(type: string): number | undefined {
    return (this.atomTypes.get(type) ?? this.atomTypes.get(this.catalogue.equivalent.get(type)?.[0] ?? ""))
      ?.mass;
  }

  /** The `#reference` that a row names. Undefined if its file has none of that number. */
  reference({ file, reference }: Pick<RowSource, "file" | "reference">): Reference | undefined {
    return findReference(this.file, file, reference);
  }
}
