// The frames of XYZ and extended XYZ.
import { createStructure } from "../../create.js";
import type { Structure } from "../../structure.js";
import { plainProperties } from "../items.js";
import type { Lines } from "../lines.js";
import { numberConfigurations } from "../systems.js";
import { show } from "../wording.js";
import { toInteger, words } from "../words.js";
import { readAtoms } from "./atoms.js";
import { type Comment, readComment } from "./comment.js";

/** What decides whether two frames are of one system. */
export interface FrameLabel {
  readonly atomicNumbers: Uint8Array;
  readonly title: string;
  readonly systemName?: string | undefined;
}

const isCount = (line: string): boolean => toInteger(line) >= 0;
const withoutNumbers = (title: string): string =>
  title.replace(/(?<![\w.])[-+]?(\d+(\.\d*)?|\.\d+)([ed][-+]?\d+)?(?![\w.])/gi, "#").replace(/\s+/g, "");

/** Frames of a trajectory have the same elements in the same order, and comments that differ only in numbers. */
export function isNextFrame(before: FrameLabel | undefined, frame: FrameLabel): boolean {
  return (
    before !== undefined &&
    before.systemName === frame.systemName &&
    before.atomicNumbers.length === frame.atomicNumbers.length &&
    before.atomicNumbers.every((z, atom) => z === frame.atomicNumbers[atom]) &&
    withoutNumbers(before.title) === withoutNumbers(frame.title)
  );
}

/** A count that is too small must spoil its own frame, and not the next. */
function expectFrameEnd(count: number, lines: Lines): void {
  const line = lines.nextFilled();
  if (line === undefined) return;
  if (!isCount(line)) {
    throw lines.error(
      `expected the number of atoms, but found ${show(line)}; is the count of ${count} before it too small?`,
    );
  }
  lines.back();
}

/** Whether the text ends, with no line break, in a number that has fewer decimals than all five before it. */
function endsWithinNumber({ text, offset }: Lines): boolean {
  if (offset <= text.length) return false;
  const decimals = text
    .slice(-2000)
    .split("\n")
    .slice(-2)
    .flatMap((line) => words(line).slice(-3))
    .map((word) => /\.(\d*)$/.exec(word)?.[1]?.length ?? 0);
  const last = decimals.pop()!;
  return (
    decimals.length === 5 && decimals.every((count) => count === decimals[0] && count > Math.max(last, 3))
  );
}

function readFrame(first: string, lines: Lines): { structure: Structure; comment: Comment } {
  if (!isCount(first)) throw lines.error(`expected the number of atoms, but found ${show(first)}`);
  const count = toInteger(first);
  const comment = readComment(lines.next() ?? "", lines);
  const line = lines.number;
  const atoms = readAtoms(count, comment, lines);
  if (endsWithinNumber(lines))
    lines.warn("the last number has fewer decimals than the others; the file may be cut short");
  const { lattice, statedGroup, charge, multiplicity } = comment;
  const structure = lines.check(line, () =>
    createStructure({
      ...atoms,
      ...(lattice && { cell: lattice.cell, ...(statedGroup && { statedGroup }) }),
      charge,
      multiplicity,
    }),
  );
  expectFrameEnd(count, lines);
  return { structure, comment };
}

/** A title that all the frames of a system share names the system, and any other names its frame. */
function nameFrames(
  structures: readonly Structure[],
  comments: readonly Comment[],
  joins: readonly boolean[],
): Structure[] {
  let isShared = true;
  return structures.map((structure, k) => {
    const { title, ...stated } = comments[k]!;
    if (!joins[k]) {
      isShared = true;
      for (let next = k + 1; joins[next]; next++) isShared &&= comments[next]!.title === title;
    }
    const systemName = stated.systemName ?? (isShared ? title : "");
    const configurationName = stated.configurationName ?? (systemName === title ? "" : title);
    return {
      ...(systemName && { systemName }),
      ...(configurationName && { configurationName }),
      ...structure,
    };
  });
}

export function readXyz(lines: Lines): Structure[] {
  const structures: Structure[] = [];
  const comments: Comment[] = [];
  for (let line = lines.nextFilled(), number = 1; line !== undefined; line = lines.nextFilled(), number++) {
    const [first, start] = [line, lines.offset];
    const structure = lines.record(number > 1 ? "frame" : "", number, () => {
      const frame = readFrame(first, lines);
      comments.push(frame.comment);
      return frame.structure;
    });
    if (structure) structures.push(structure);
    else {
      lines.seek(start);
      if (isCount(first)) lines.next();
      lines.skipTo(isCount);
    }
  }
  const label = (k: number): FrameLabel => ({ ...comments[k]!, atomicNumbers: structures[k]!.atomicNumbers });
  const joins = comments.map(
    ({ configurationNumber: place, systemName }, k) =>
      k > 0 &&
      (place === undefined
        ? isNextFrame(label(k - 1), label(k))
        : place > 1 && systemName === comments[k - 1]!.systemName),
  );
  const plain = plainProperties(
    comments.map((comment) => comment.plain),
    "XYZ",
  );
  const complete = nameFrames(structures, comments, joins).map((structure, k) => {
    const properties = [...comments[k]!.typed, ...plain[k]!];
    return properties.length > 0 ? { ...structure, properties } : structure;
  });
  return numberConfigurations(complete, joins);
}
