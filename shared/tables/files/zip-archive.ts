import { Inflate, strFromU8 } from 'fflate';
import { MAX_UNPACKED_BYTES, UNPACKS_TOO_LARGE } from './limits';
import { damagedWorkbook, lockedWorkbook, UnreadableFile } from './sheet';

/** Hands over a packed file piece by piece, for as long as `take` returns true. */
export type Unpack = (take: (piece: Uint8Array) => boolean) => void;

const [DIRECTORY_END, DIRECTORY_ENTRY] = [0x06054b50, 0x02014b50];
const [ZIP64_DIRECTORY_END, ZIP64_LOCATOR] = [0x06064b50, 0x07064b50];
const SEE_ZIP64 = 0xffffffff;
const PIECE_BYTES = 8192;
/** An archive that unpacks to no more than this is unpacked once and held. A larger one is unpacked for each reading. */
const MOST_HELD_BYTES = 40e6;

function unpacker(packed: Uint8Array, isDeflated: boolean, statedSize: number): Unpack {
  return (take) => {
    let [size, isWanted] = [0, true];
    const deliver = (piece: Uint8Array): void => {
      size += piece.length;
      if (size > statedSize) throw damagedWorkbook();
      isWanted &&= take(piece);
    };
    const inflater = isDeflated ? new Inflate(deliver) : { push: deliver };
    for (let at = 0; isWanted && at < packed.length; at += PIECE_BYTES) {
      inflater.push(packed.subarray(at, at + PIECE_BYTES), at + PIECE_BYTES >= packed.length);
    }
    if (isWanted && size < statedSize) throw damagedWorkbook();
  };
}

const CRC_OF_BYTE = Int32Array.from({ length: 256 }, (_, byte) => {
  let crc = byte;
  for (let bit = 0; bit < 8; bit++) crc = (crc >>> 1) ^ (crc & 1 ? 0xedb88320 : 0);
  return crc;
});

function extendCrc(start: number, piece: Uint8Array): number {
  let crc = ~start;
  for (let at = 0; at < piece.length; at++) crc = CRC_OF_BYTE[(crc ^ piece[at]) & 0xff] ^ (crc >>> 8);
  return ~crc;
}

/** Tests a file's checksum, and gives the way to read it. */
function checked(unpack: Unpack, stated: number, isHeld: boolean): Unpack {
  const pieces: Uint8Array[] = [];
  let crc = 0;
  unpack((piece) => {
    crc = extendCrc(crc, piece);
    if (isHeld) pieces.push(piece);
    return true;
  });
  if (crc !== stated) throw damagedWorkbook();
  return isHeld ? (take) => void pieces.every((piece) => take(piece)) : unpack;
}

function directoryStart(view: DataView): number {
  let end = view.byteLength - 22;
  while (view.getUint32(end, true) !== DIRECTORY_END) end--;
  if (end < 20 || view.getUint32(end - 20, true) !== ZIP64_LOCATOR) return view.getUint32(end + 16, true);
  return view.getUint32(view.getUint32(end - 12, true) + 48, true);
}

/** An entry's unpacked size, packed size and place. Those that the entry leaves to its ZIP64 field follow in order. */
function entryNumbers(view: DataView, entry: number, extraFields: number): number[] {
  const numbers = [24, 20, 42].map((field) => view.getUint32(entry + field, true));
  if (!numbers.includes(SEE_ZIP64)) return numbers;
  let at = extraFields;
  while (view.getUint16(at, true) !== 1) at += 4 + view.getUint16(at + 2, true);
  at -= 4;
  return numbers.map((number) => (number === SEE_ZIP64 ? Number(view.getBigUint64((at += 8), true)) : number));
}

/**
 * The files in a ZIP archive, by path in lower case. fflate's own readers cannot stop at a size limit, so only its
 * inflater is used. Every file's checksum is tested at once, since a reader may stop halfway through one. A damaged
 * archive may also end in a RangeError.
 */
export function openZip(bytes: Uint8Array): Map<string, Unpack> {
  const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.byteLength);
  const short = (at: number): number => view.getUint16(at, true);
  const pathAt = (start: number, length: number): string =>
    strFromU8(bytes.subarray(start, start + length))
      .replaceAll('\\', '/')
      .replace(/^\.?\//, '')
      .toLowerCase();
  const files: { path: string; unpack: Unpack; crc: number }[] = [];
  let [total, entry] = [0, directoryStart(view)];
  while (view.getUint32(entry, true) === DIRECTORY_ENTRY) {
    const nameEnd = entry + 46 + short(entry + 28);
    const [size, packedSize, header] = entryNumbers(view, entry, nameEnd);
    total += Math.max(size, packedSize);
    if (total > MAX_UNPACKED_BYTES) throw new UnreadableFile(UNPACKS_TOO_LARGE);
    const path = pathAt(entry + 46, short(entry + 28));
    if (path !== pathAt(header + 30, short(header + 26))) throw damagedWorkbook();
    if (short(entry + 8) & 1) throw lockedWorkbook();
    const data = header + 30 + short(header + 26) + short(header + 28);
    const unpack = unpacker(bytes.subarray(data, data + packedSize), short(entry + 10) !== 0, size);
    files.push({ path, unpack, crc: view.getInt32(entry + 16, true) });
    entry = nameEnd + short(entry + 30) + short(entry + 32);
  }
  if (![DIRECTORY_END, ZIP64_DIRECTORY_END].includes(view.getUint32(entry, true))) throw damagedWorkbook();
  return new Map(files.map(({ path, unpack, crc }) => [path, checked(unpack, crc, total <= MOST_HELD_BYTES)]));
}
