import { Inflate } from 'fflate';
import { IMPORT_LIMITS, ImportJob, ImportRefusal } from 'kindling-ui/internal/importing';
import { damaged, tooLarge } from './refusals';
import { XmlHandlers, XmlReader } from './xml-reader';
import { ZipEntry, packedBytesOf, readZipDirectory } from './zip-directory';

/** How much is unpacked at a time. Deflate grows it by a thousand at most. */
const SLICE = 8192;

const CRC_TABLE = Int32Array.from({ length: 256 }, (_, byte) => {
  let crc = byte;
  for (let bit = 0; bit < 8; bit++) {
    crc = crc & 1 ? 0xedb88320 ^ (crc >>> 1) : crc >>> 1;
  }
  return crc;
});

/** Without the check, a damaged file could give other digits and still be well-formed. */
function crc32(bytes: Uint8Array, before: number): number {
  let crc = ~before;
  for (let at = 0; at < bytes.length; at++) {
    crc = CRC_TABLE[(crc ^ bytes[at]) & 0xff] ^ (crc >>> 8);
  }
  return ~crc;
}

/** Programs differ in the case and the slashes of paths. */
function keyOf(path: string): string {
  return path.replaceAll('\\', '/').replace(/^\//, '').toLowerCase();
}

/** The parts of a workbook. Only those that are asked for are unpacked, and none is ever held whole. */
export class Archive {
  private readonly entries: ReadonlyMap<string, ZipEntry>;
  private unpackedSize = 0;

  private constructor(
    private readonly file: Blob,
    entries: readonly ZipEntry[],
    private readonly job: ImportJob,
  ) {
    this.entries = new Map(entries.map((entry) => [keyOf(entry.path), entry]));
  }

  static async open(file: Blob, job: ImportJob): Promise<Archive> {
    const [first, second] = new Uint8Array(await file.slice(0, 2).arrayBuffer());
    if (first === 0xd0 && second === 0xcf) {
      throw new ImportRefusal('the workbook has a password, or is an older .xls. Save it as .xlsx without a password.');
    }
    if (first !== 0x50 || second !== 0x4b) {
      throw new ImportRefusal(
        file.size === 0 ? 'the file is empty.' : 'the file is no workbook. If it is text, open it with importCsv.',
      );
    }
    return new Archive(file, await readZipDirectory(file), job);
  }

  /** Unpacked. It is 0 for a part that is not there. */
  sizeOf(path: string): number {
    return this.entries.get(keyOf(path))?.size ?? 0;
  }

  /** Refuses before the work starts, by the sizes that the archive claims. `readXml` holds it to them. */
  checkRoomFor(...paths: string[]): void {
    if (paths.reduce((sum, path) => sum + this.sizeOf(path), this.unpackedSize) > IMPORT_LIMITS.bytes) {
      throw tooLarge('the workbook unpacks to');
    }
  }

  /** `onProgress` gets the share of this part that is done. */
  async readXml(path: string, handlers: XmlHandlers, onProgress?: (share: number) => void): Promise<void> {
    const entry = this.entries.get(keyOf(path));
    if (!entry) {
      throw damaged(`${path} is missing`);
    }
    this.checkRoomFor(path);
    this.unpackedSize += entry.size;
    const reader = new XmlReader(path, handlers);
    let size = 0;
    let checksum = 0;
    for (const bytes of unpack(await packedBytesOf(this.file, entry), entry)) {
      size += bytes.length;
      if (size > entry.size) {
        throw damaged(`${path} unpacks to more than it says`);
      }
      checksum = crc32(bytes, checksum);
      reader.write(bytes);
      onProgress?.(size / entry.size);
      await this.job.pauseIfDue();
    }
    if (checksum !== entry.checksum) {
      throw damaged(`${path} does not match its checksum`);
    }
    reader.end();
  }
}

function* unpack(packed: Uint8Array, { isDeflated, path }: ZipEntry): Iterable<Uint8Array> {
  const unpacked: Uint8Array[] = [];
  const inflate = new Inflate((bytes) => unpacked.push(bytes));
  for (let at = 0; at < packed.length; at += SLICE) {
    const slice = packed.subarray(at, at + SLICE);
    try {
      if (isDeflated) {
        inflate.push(slice, at + SLICE >= packed.length);
      }
    } catch {
      throw damaged(`${path} cannot be unpacked`);
    }
    yield* isDeflated ? unpacked.splice(0) : [slice];
  }
}
