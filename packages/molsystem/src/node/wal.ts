// SQLite's write-ahead log: https://www.sqlite.org/fileformat.html#the_write_ahead_log
import { checkDatabaseSize } from "../db/sqlite/file-header.js";

/** The length of a log's header, which changes whenever the log starts again. */
export const WAL_HEADER_BYTES = 32;
const FRAME_HEADER_BYTES = 24;
/** The last bit gives the byte order of the checksums. */
const MAGIC = 0x377f0682;

/**
 * A database with the committed transactions of its log. As in SQLite, the log ends at the first frame that
 * fails its checks, which is where a killed writer stopped.
 */
export function applyWal(database: Uint8Array, log: Uint8Array): Uint8Array {
  const view = new DataView(log.buffer, log.byteOffset, log.length);
  const damaged = (): Error =>
    new Error(
      "Its write-ahead log (-wal) is damaged. Copy that again, or delete it to see the older contents.",
    );
  if (log.length < WAL_HEADER_BYTES || (view.getUint32(0) & ~1) !== MAGIC) throw damaged();
  const littleEndian = view.getUint32(0) === MAGIC;
  let [first, second] = [0, 0];
  const accumulate = (start: number, length: number): void => {
    for (let k = start; k < start + length; k += 8) {
      first = (first + view.getUint32(k, littleEndian) + second) >>> 0;
      second = (second + view.getUint32(k + 4, littleEndian) + first) >>> 0;
    }
  };
  const checksumIs = (at: number): boolean =>
    view.getUint32(at) === first && view.getUint32(at + 4) === second;
  accumulate(0, 24);
  if (!checksumIs(24)) throw damaged();

  const pageSize = view.getUint32(8);
  const frameSize = FRAME_HEADER_BYTES + pageSize;
  let committedEnd = 0;
  let pages = 0;
  for (let frame = WAL_HEADER_BYTES; frame + frameSize <= log.length; frame += frameSize) {
    accumulate(frame, 8);
    accumulate(frame + FRAME_HEADER_BYTES, pageSize);
    const sameSalt = view.getBigUint64(frame + 8) === view.getBigUint64(16);
    if (!sameSalt || !checksumIs(frame + 16)) break;
    // A frame that ends a transaction holds the size of the database.
    if (view.getUint32(frame + 4) > 0) [committedEnd, pages] = [frame + frameSize, view.getUint32(frame + 4)];
  }
  if (pages === 0) return database;

  checkDatabaseSize(pages * pageSize);
  const result = new Uint8Array(pages * pageSize);
  result.set(database.subarray(0, result.length));
  for (let frame = WAL_HEADER_BYTES; frame < committedEnd; frame += frameSize) {
    const page = view.getUint32(frame);
    if (page <= pages)
      result.set(log.subarray(frame + FRAME_HEADER_BYTES, frame + frameSize), (page - 1) * pageSize);
  }
  return result;
}
