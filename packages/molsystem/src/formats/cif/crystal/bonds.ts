// The `_geom_bond` loop of a CIF.
import { type Code, formatCode } from "../../../crystal/bond-codes.js";
import type { Lattice } from "../../../crystal/lattice.js";
import { isZero, ZERO } from "../../../crystal/matrix.js";
import { applyOperator, type Operator } from "../../../crystal/operator.js";
import type { Bonds } from "../../../structure.js";
import { covalentRadius } from "../../../topology/radii.js";
import { add, subtract, type Vector } from "../../../vectors.js";
import type { Lines } from "../../lines.js";
import { someOf } from "../../wording.js";
import type { CifBlock } from "../syntax/document.js";
import type { Distinct } from "./contents.js";
import type { Site } from "./sites.js";
import type { BlockSymmetry } from "./symmetry.js";

/** The CCDC's letters for the bond orders from 1 to 8. */
export const BOND_TYPES = "SDTQAEPC";

// All in Å. A listed length is rounded, and one to hydrogen may have been corrected.
const SAME_LENGTH = 0.03;
const CORRECTED_LENGTH = 0.25;
/** Beyond the sum of the covalent radii. */
const CONTACT = 0.5;

/** The periodic setting of the sites. */
export interface Frame {
  readonly lattice: Lattice;
  readonly operators: readonly Operator[];
  readonly ids: BlockSymmetry["ids"];
}

interface End extends Required<Code> {
  readonly site: Site;
}

const where = ({ operators }: Frame, { site, operator, cells }: End): Vector =>
  add(applyOperator(operators[operator]!, site.position), cells);
const distance = (frame: Frame, first: End, second: End): number =>
  frame.lattice.length(subtract(where(frame, second), where(frame, first)));

/** Reads `2_655`, `2 655`, `-1_555`, `2` and SHELX's older `2655`. The number is the file's name for an operator. */
function readEnd(site: Site, code: string | undefined, { ids }: Frame): End | undefined {
  if (code === undefined) return { site, operator: 0, cells: ZERO };
  const text = code.trim();
  const match = ids.has(text)
    ? undefined
    : (/^(-?\d+)[_ ]?(\d)(\d)(\d)$/.exec(text) ?? /^(\d+)_(-?\d{1,9})_(-?\d{1,9})_(-?\d{1,9})$/.exec(text));
  const listed = ids.get(match?.[1] ?? text);
  const cells = match ? match.slice(2).map((digit) => Number(digit) - 5) : ZERO;
  return listed && { site, operator: listed.operator, cells: add(listed.cells, cells) };
}

/** For each operator, the image of a site that is nearest to a position. */
function nearestImages(frame: Frame, site: Site, position: Vector): End[] {
  return frame.operators.map((operator, k) => ({
    site,
    operator: k,
    cells: frame.lattice.nearestImage(subtract(applyOperator(operator, site.position), position)),
  }));
}

/** The same place, as an image of the site that this one repeats. */
function onTwin(frame: Frame, end: End, twin: Site | undefined): End {
  if (!twin) return end;
  return nearestImages(frame, twin, where(frame, end)).reduce((best, image) =>
    distance(frame, image, end) < distance(frame, best, end) ? image : best,
  );
}

/** The second end of a bond: as coded if that gives the listed length, and otherwise an image that does. */
function farEnd(
  frame: Frame,
  first: End,
  site: Site,
  code: string | undefined,
  length: number | undefined,
): { end: End; repaired: boolean } | undefined {
  const coded = readEnd(site, code, frame);
  const images = (): End[] => nearestImages(frame, site, where(frame, first));
  if (length === undefined) {
    if (!coded) return undefined;
    const near =
      distance(frame, first, coded) < covalentRadius(first.site.z) + covalentRadius(site.z) + CONTACT;
    return { end: near || /[_ ]/.test(code ?? "") ? coded : images()[coded.operator]!, repaired: false };
  }
  const error = (end: End): number => Math.abs(distance(frame, first, end) - length);
  if (coded && error(coded) < SAME_LENGTH) return { end: coded, repaired: false };
  const candidates = images();
  const end = [...(coded ? [candidates[coded.operator]!] : []), ...candidates].find(
    (image) => error(image) < SAME_LENGTH,
  );
  if (end) return { end, repaired: code !== undefined || end.operator > 0 };
  return coded && error(coded) < CORRECTED_LENGTH ? { end: coded, repaired: false } : undefined;
}

/** Finds a site by its label, in any letter case if that is enough. A label that several sites have finds none. */
function siteFinder(sites: readonly Site[]): (label: string) => Site | undefined {
  const index = (key: (label: string) => string): Map<string, Site | undefined> => {
    const found = new Map<string, Site | undefined>();
    for (const site of sites)
      if (site.label) found.set(key(site.label), found.has(key(site.label)) ? undefined : site);
    return found;
  };
  const [exact, folded] = [index((label) => label), index((label) => label.toLowerCase())];
  return (label) => exact.get(label) ?? folded.get(label.toLowerCase());
}

/** Every listed bond that can be placed, with codes that count in the operators of the frame. */
export function readBonds(
  block: CifBlock,
  lines: Lines,
  { kept, twins }: Distinct,
  frame: Frame | undefined,
): Bonds {
  const [firsts, seconds, codes1, codes2, lengths, types] = [
    ["_geom_bond_atom_site_label_1"],
    ["_geom_bond_atom_site_label_2"],
    ["_geom_bond_site_symmetry_1"],
    ["_geom_bond_site_symmetry_2"],
    ["_geom_bond_distance"],
    ["_ccdc_geom_bond_type", "_geom_bond_type"],
  ].map((tags) => block.column(...tags));
  const find = siteFinder([...kept, ...twins.keys()]);
  const bonds: { ends: [End, End]; order: number; plain: boolean }[] = [];
  const [lost, repaired, contacts]: [string[], string[], string[]] = [[], [], []];
  for (let row = 0; row < (firsts?.length ?? 0); row++) {
    const labels = [firsts?.text(row), seconds?.text(row)];
    if (labels[0] === undefined && labels[1] === undefined) continue;
    const name = labels.map((label) => label ?? "?").join("-");
    const [from, to] = labels.map((label) => find(label ?? ""));
    const order =
      Math.max(
        BOND_TYPES.indexOf(
          types
            ?.text(row)
            ?.toUpperCase()
            .replace(/^DEL.*/, "E")
            .replace(/^POL.*/, "C")
            .charAt(0) ?? "S",
        ),
        0,
      ) + 1;
    if (from && to && from !== to && !frame) {
      bonds.push({
        ends: [
          { site: from, operator: 0, cells: ZERO },
          { site: to, operator: 0, cells: ZERO },
        ],
        order,
        plain: true,
      });
      continue;
    }
    const first = from && frame && readEnd(from, codes1?.text(row), frame);
    const far = first && to && farEnd(frame, first, to, codes2?.text(row), lengths?.number(row));
    if (!far || (from === to && distance(frame, first, far.end) < SAME_LENGTH)) {
      lost.push(name);
      continue;
    }
    if (far.repaired) repaired.push(name);
    if (distance(frame, first, far.end) > covalentRadius(from.z) + covalentRadius(to.z) + CONTACT)
      contacts.push(name);
    const ends: [End, End] = [onTwin(frame, first, twins.get(from)), onTwin(frame, far.end, twins.get(to))];
    const unmoved = ends.every(({ operator, cells }) => operator === 0 && isZero(cells));
    const plain =
      unmoved && isZero(frame.lattice.nearestImage(subtract(ends[1].site.position, ends[0].site.position)));
    bonds.push({ ends, order, plain });
  }
  const warn = (names: readonly string[], message: string): void => {
    if (names.length > 0) lines.warn(`${message}: ${someOf(names)}`, firsts!.line());
  };
  warn(lost, "left out bonds whose labels, symmetry codes or lengths do not match the sites");
  warn(
    repaired,
    "some bonds have the listed length only to another image than their symmetry code gives, so that image was taken",
  );
  warn(
    contacts,
    "kept listed bonds that are too long to be covalent (perceiveBonds finds the covalent ones)",
  );

  const positions = new Map(kept.map((site, k) => [site, k]));
  const symop1 = bonds.map(({ ends: [end] }) =>
    end.operator === 0 && isZero(end.cells) ? "." : formatCode(end),
  );
  const symop2 = bonds.map(({ ends, plain }) => (plain ? "." : formatCode(ends[1])));
  return {
    i: Uint32Array.from(bonds, ({ ends }) => positions.get(ends[0].site)!),
    j: Uint32Array.from(bonds, ({ ends }) => positions.get(ends[1].site)!),
    order: Uint8Array.from(bonds, ({ order }) => order),
    ...(bonds.some(({ plain }) => !plain) && { symop1, symop2 }),
  };
}
