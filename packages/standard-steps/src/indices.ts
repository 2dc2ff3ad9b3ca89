/** One part of a selection: `3`, `2-end`, `1-9:2`, or the older `1:end:2`. */
const PART = /^(\d+|end|last)(?:\s*[-:]\s*(\d+|end|last)(?:\s*:\s*(\d+))?)?$/i;

/** The record numbers, from 1, that a text such as `1-10, 15, 20-end:2` picks out of `count`. */
export function parseIndices(text: string, count: number): number[] {
  const parts =
    text.trim() === "" || /^\s*all\s*$/i.test(text) ? ["1-end"] : text.split(",").map((part) => part.trim());
  return parts.flatMap((part) => {
    const [, from, to = from, stride = "1"] = PART.exec(part) ?? [];
    if (from === undefined || Number(stride) === 0)
      throw new Error(`"${part}" is not a selection of records: write it like 3, 2-end or 1-9:2`);
    const [first = 0, last = 0] = [from, to].map((word) => (/\d/.test(word!) ? Number(word) : count));
    if (first < 1 || first > last || last > count)
      throw new Error(`the records "${part}" are not among the file's, which are 1 to ${count}`);
    return Array.from(
      { length: Math.floor((last - first) / Number(stride)) + 1 },
      (_, index) => first + index * Number(stride),
    );
  });
}
