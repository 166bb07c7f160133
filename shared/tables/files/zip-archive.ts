import { Inflate, strFromU8 } from 'fflate';
import { MAX_UNPACKED_BYTES, UNPACKS_TOO_LARGE } from './limits';
import { damagedWorkbook, UnreadableFile } from './sheet';

/** Hands over a packed file piece by piece, for as long as `take` returns true. */
export type Unpack = (take: (piece: Uint8Array) => boolean) => void;

const [DIRECTORY_END, DIRECTORY_ENTRY, ZIP64_LOCATOR] = [0x06054b50, 0x02014b50, 0x07064b50];
const SEE_ZIP64 = 0xffffffff;
const PIECE_BYTES = 8192;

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
 * inflater is used. A damaged archive ends in a RangeError.
 */
export function openZip(bytes: Uint8Array): Map<string, Unpack> {
  const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.byteLength);
  const short = (at: number): number => view.getUint16(at, true);
  const files = new Map<string, Unpack>();
  let total = 0;
  for (let entry = directoryStart(view); view.getUint32(entry, true) === DIRECTORY_ENTRY;) {
    const nameEnd = entry + 46 + short(entry + 28);
    const [size, packedSize, header] = entryNumbers(view, entry, nameEnd);
    total += size;
    if (total > MAX_UNPACKED_BYTES) throw new UnreadableFile(UNPACKS_TOO_LARGE);
    const data = header + 30 + short(header + 26) + short(header + 28);
    const path = strFromU8(bytes.subarray(entry + 46, nameEnd)).replaceAll('\\', '/');
    files.set(path.toLowerCase(), unpacker(bytes.subarray(data, data + packedSize), short(entry + 10) !== 0, size));
    entry = nameEnd + short(entry + 30) + short(entry + 32);
  }
  return files;
}
