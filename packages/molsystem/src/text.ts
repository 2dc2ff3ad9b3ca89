// An entry of its own, so that reading a flowchart brings no chemistry into a bundle.

const SNIFFED_BYTES = 4096;

// What windows-1252 puts at 0x80 to 0x9f. Some releases of Node decode that label as Latin-1, which has controls there.
const WINDOWS_1252 = "€\x81‚ƒ„…†‡ˆ‰Š‹Œ\x8dŽ\x8f\x90‘’“”•–—˜™š›œ\x9džŸ";

/** UTF-16 shows by its byte-order mark or, in mostly Latin text, by a zero in every other byte. */
function utf16Encoding(bytes: Uint8Array): string | undefined {
  if (bytes[0] === 0xff && bytes[1] === 0xfe) return "utf-16le";
  if (bytes[0] === 0xfe && bytes[1] === 0xff) return "utf-16be";
  const pairs = Math.min(bytes.length, SNIFFED_BYTES) >> 1;
  let little = 0;
  let big = 0;
  for (let k = 0; k < pairs; k++) {
    const [first, second] = [bytes[2 * k], bytes[2 * k + 1]];
    if (first !== 0 && second === 0) little++;
    if (first === 0 && second !== 0) big++;
  }
  if (little > pairs / 2) return "utf-16le";
  return big > pairs / 2 ? "utf-16be" : undefined;
}

function decode(bytes: Uint8Array): string {
  const utf16 = utf16Encoding(bytes);
  if (utf16) return new TextDecoder(utf16).decode(bytes);
  try {
    return new TextDecoder("utf-8", { fatal: true }).decode(bytes);
  } catch (error) {
    if (!(error instanceof TypeError)) throw error;
    const marked = bytes[0] === 0xef && bytes[1] === 0xbb && bytes[2] === 0xbf;
    return new TextDecoder("windows-1252")
      .decode(bytes.subarray(marked ? 3 : 0))
      .replace(/[\x80-\x9f]/g, (control) => WINDOWS_1252[control.charCodeAt(0) - 0x80]!);
  }
}

/** Text without a byte-order mark, and with LF for every line ending. */
export function normalizeText(text: string): string {
  const unmarked = text.replace(/^\uFEFF+/, "");
  return unmarked.includes("\r") ? unmarked.replace(/\r\n?/g, "\n") : unmarked;
}

/**
 * The text of a file as people save it: UTF-8 or UTF-16, with or without a byte-order mark, or else
 * windows-1252. CRLF and CR become LF.
 */
export function decodeText(bytes: Uint8Array): string {
  return normalizeText(decode(bytes));
}
