// The parts of an XLSX file that its sheets refer to.
import { SaxesParser } from "saxes";
import { checkLimit } from "./grid.js";
import { damaged, Zip } from "./zip.js";

export type Attributes = Readonly<Record<string, string | undefined>>;

/** Gets elements by their names without a prefix. */
export interface Visitor {
  open?(name: string, attributes: Attributes): void;
  /** `text` is what an element without children holds. */
  close?(name: string, text: string): void;
}

const MOST_NESTING = 100;
/** Excel's cells hold 32,767 characters. */
const LONGEST_TEXT = 2 ** 20;
const tooLong = (): Error => damaged(`a text has more than ${LONGEST_TEXT} characters`);

const local = (name: string): string => name.slice(name.indexOf(":") + 1);

export function visit(zip: Zip, part: string, visitor: Visitor): void {
  const parser = new SaxesParser();
  let [text, depth, untagged] = ["", 0, 0];
  const add = (more: string): void => {
    text += more;
    if (text.length > LONGEST_TEXT) throw tooLong();
  };
  parser.on("error", () => {
    throw damaged(`${part} is not XML`);
  });
  parser.on("opentag", ({ name, attributes }) => {
    text = "";
    untagged = 0;
    if (++depth > MOST_NESTING) throw damaged(`${part} is nested too deeply`);
    visitor.open?.(local(name), attributes);
  });
  parser.on("text", add);
  parser.on("cdata", add);
  parser.on("closetag", ({ name }) => {
    depth--;
    visitor.close?.(local(name), text);
  });
  zip.read(part, (piece) => {
    // The parser keeps a text, a comment or a tag whole until it ends.
    if (untagged > LONGEST_TEXT) throw tooLong();
    untagged += piece.length;
    parser.write(piece);
  });
  parser.close();
}

/** Gathers the runs of a rich text, without the phonetic guides of Japanese. */
export class RichText {
  #text = "";
  #beforeGuide = "";

  open(name: string): void {
    if (name === "rPh") this.#beforeGuide = this.#text;
  }

  close(name: string, text: string): void {
    if (name === "t") this.#text += text;
    else if (name === "rPh") this.#text = this.#beforeGuide;
    if (this.#text.length > LONGEST_TEXT) throw tooLong();
  }

  take(): string {
    const text = this.#text;
    this.#text = "";
    return text.replace(/_x([\da-fA-F]{4})_/g, (_, code: string) =>
      String.fromCharCode(Number.parseInt(code, 16)),
    );
  }
}

/** What a number format makes of a number: a date, a time, or an id padded with zeros to a width. */
export type Style = "date" | "time" | number | undefined;

function styleOf(id: number, code: string | undefined): Style {
  if (code === undefined) {
    if ((id >= 18 && id <= 21) || id === 45 || id === 47) return "time";
    return (id >= 14 && id <= 22) || (id >= 27 && id <= 36) || (id >= 50 && id <= 58) ? "date" : undefined;
  }
  if (/^0{2,30}$/.test(code)) return code.length;
  // A duration, such as [h]:mm, stays a number of days.
  if (/\[(?:h+|m+|s+)\]/i.test(code)) return undefined;
  const letters = code.slice(0, 255).replace(/"[^"]*"|\[[^\]]*\]|[\\_*].|General/gi, "");
  return /[dy]/i.test(letters) ? "date" : /[hs]/i.test(letters) ? "time" : undefined;
}

export interface Workbook {
  readonly zip: Zip;
  /** Those that are visible, in order. */
  readonly sheets: readonly { readonly name: string; readonly part: string }[];
  readonly strings: readonly string[];
  readonly styles: readonly Style[];
  /** Whether its dates count from 1904, as on old Macs. */
  readonly isFrom1904: boolean;
}

/** The parts that a part refers to, by id. */
function relationsOf(zip: Zip, part: string): Map<string, { type: string; part: string }> {
  const folder = part.slice(0, part.lastIndexOf("/") + 1);
  const relations = new Map<string, { type: string; part: string }>();
  visit(zip, `${folder}_rels/${part.slice(folder.length)}.rels`, {
    open(name, { Id = "", Type = "", Target = "" }) {
      const target = Target.startsWith("/") ? Target.slice(1) : folder + Target;
      if (name === "Relationship")
        relations.set(Id, { type: Type.slice(Type.lastIndexOf("/") + 1), part: target });
    },
  });
  return relations;
}

function readStrings(zip: Zip, part: string): string[] {
  const strings: string[] = [];
  const rich = new RichText();
  visit(zip, part, {
    open: (name) => rich.open(name),
    close(name, text) {
      rich.close(name, text);
      if (name === "si") checkLimit("cells", strings.push(rich.take().trim()));
    },
  });
  return strings;
}

function readStyles(zip: Zip, part: string): Style[] {
  const codes = new Map<string | undefined, string | undefined>();
  const styles: Style[] = [];
  let isForCells = false;
  visit(zip, part, {
    open(name, { numFmtId, formatCode }) {
      if (name === "numFmt") codes.set(numFmtId, formatCode);
      else if (name === "cellXfs") isForCells = true;
      else if (name === "xf" && isForCells) styles.push(styleOf(Number(numFmtId), codes.get(numFmtId)));
    },
    close(name) {
      if (name === "cellXfs") isForCells = false;
    },
  });
  return styles;
}

export function openWorkbook(bytes: Uint8Array): Workbook {
  const zip = new Zip(bytes);
  if (zip.has("content.xml")) throw new Error("it is an OpenDocument file: save it as .xlsx");
  const main = [...relationsOf(zip, "").values()].find(({ type }) => type === "officeDocument")?.part;
  if (!main) throw damaged("it has no list of sheets");
  const relations = relationsOf(zip, main);
  const sheets: { name: string; part: string }[] = [];
  let isFrom1904 = false;
  visit(zip, main, {
    open(name, attributes) {
      if (name === "workbookPr") isFrom1904 = /^(?:1|true)$/.test(attributes.date1904 ?? "");
      if (name !== "sheet" || /hidden/i.test(attributes.state ?? "")) return;
      const target = relations.get(
        Object.entries(attributes).find(([key]) => local(key) === "id")?.[1] ?? "",
      );
      if (target?.type === "worksheet") sheets.push({ name: attributes.name ?? "", part: target.part });
    },
  });
  const [strings, styles] = ["sharedStrings", "styles"].map(
    (wanted) => [...relations.values()].find(({ type }) => type === wanted)?.part,
  );
  return {
    zip,
    sheets,
    isFrom1904,
    strings: strings ? readStrings(zip, strings) : [],
    styles: styles ? readStyles(zip, styles) : [],
  };
}
