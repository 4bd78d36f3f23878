// The list of files at the end of a zip archive. fflate can only unpack an archive whole, or guess where its files end.
import { damaged } from './refusals';

export interface ZipEntry {
  readonly path: string;
  readonly isDeflated: boolean;
  readonly checksum: number;
  readonly packedSize: number;
  /** As the archive claims it. */
  readonly size: number;
  readonly headerOffset: number;
}

const SIGNATURES = { end: 0x06054b50, endLocator64: 0x07064b50, entry: 0x02014b50 };
const SIZES = { end: 22, maxComment: 0xffff, endLocator64: 20, end64: 56, entry: 46, localHeader: 30 };
/** Stands for a number that is given in 64 bits elsewhere. */
const SEE_ZIP64 = 0xffffffff;
const ZIP64_FIELD = 1;

async function viewOf(file: Blob, start: number, length: number): Promise<DataView> {
  return new DataView(await file.slice(start, start + length).arrayBuffer());
}

async function readDirectoryBytes(file: Blob): Promise<DataView> {
  const tailLength = SIZES.endLocator64 + SIZES.end + SIZES.maxComment;
  const tail = await viewOf(file, Math.max(0, file.size - tailLength), tailLength);
  let end = tail.byteLength - SIZES.end;
  while (end >= 0 && tail.getUint32(end, true) !== SIGNATURES.end) {
    end--;
  }
  if (end < 0) {
    throw damaged('its end is missing');
  }
  const locator = end - SIZES.endLocator64;
  if (locator < 0 || tail.getUint32(locator, true) !== SIGNATURES.endLocator64) {
    return viewOf(file, tail.getUint32(end + 16, true), tail.getUint32(end + 12, true));
  }
  const end64 = await viewOf(file, Number(tail.getBigUint64(locator + 8, true)), SIZES.end64);
  return viewOf(file, Number(end64.getBigUint64(48, true)), Number(end64.getBigUint64(40, true)));
}

/** An entry's size, packed size and offset. Programs that stream a workbook put them in a ZIP64 field. */
function numbersOf(directory: DataView, entry: number, fieldsStart: number): number[] {
  const numbers = [24, 20, 42].map((offset) => directory.getUint32(entry + offset, true));
  let field = fieldsStart;
  while (numbers.includes(SEE_ZIP64) && directory.getUint16(field, true) !== ZIP64_FIELD) {
    field += 4 + directory.getUint16(field + 2, true);
  }
  let count = 0;
  return numbers.map((number) =>
    number === SEE_ZIP64 ? Number(directory.getBigUint64(field + 4 + 8 * count++, true)) : number,
  );
}

function entriesIn(directory: DataView): ZipEntry[] {
  const entries: ZipEntry[] = [];
  const decoder = new TextDecoder();
  let at = 0;
  while (at < directory.byteLength && directory.getUint32(at, true) === SIGNATURES.entry) {
    const start = at;
    const [pathLength, fieldsLength, commentLength] = [28, 30, 32].map((offset) =>
      directory.getUint16(start + offset, true),
    );
    const [size, packedSize, headerOffset] = numbersOf(directory, at, at + SIZES.entry + pathLength);
    entries.push({
      path: decoder.decode(new Uint8Array(directory.buffer, at + SIZES.entry, pathLength)),
      isDeflated: directory.getUint16(at + 10, true) !== 0,
      checksum: directory.getInt32(at + 16, true),
      size,
      packedSize,
      headerOffset,
    });
    at += SIZES.entry + pathLength + fieldsLength + commentLength;
  }
  return entries;
}

export async function readZipDirectory(file: Blob): Promise<ZipEntry[]> {
  try {
    return entriesIn(await readDirectoryBytes(file));
  } catch (error) {
    throw error instanceof RangeError ? damaged('its list of parts is cut off') : error;
  }
}

export async function packedBytesOf(file: Blob, { headerOffset, packedSize, path }: ZipEntry): Promise<Uint8Array> {
  const header = await viewOf(file, headerOffset, SIZES.localHeader);
  if (header.byteLength < SIZES.localHeader) {
    throw damaged(`${path} is missing`);
  }
  const start = headerOffset + SIZES.localHeader + header.getUint16(26, true) + header.getUint16(28, true);
  return new Uint8Array((await viewOf(file, start, packedSize)).buffer);
}
