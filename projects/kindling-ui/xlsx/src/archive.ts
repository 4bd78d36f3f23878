import {
  BlobReader,
  ERR_EOCDR_NOT_FOUND,
  ERR_INVALID_CRC32,
  ERR_INVALID_UNCOMPRESSED_SIZE,
  FileEntry,
  ZipReader,
  configure,
  ZipReaderConstructorOptions,
} from '@zip.js/zip.js/lib/zip-core-custom.js';
import { IMPORT_LIMITS, ImportJob, ImportRefusal } from 'kindling-ui/internal/importing';
import { damaged, tooLarge } from './refusals';
import { XmlHandlers, XmlReader } from './xml-reader';

const ZIP_OPTIONS: ZipReaderConstructorOptions = {
  // A strict CSP allows no worker, and the browser's own inflater needs none.
  useWebWorkers: false,
  // Without the check, a damaged file could give other digits and still be well-formed.
  checkCrc32: true,
  // Nothing is written to disk, and some programs start their paths with a slash.
  filenameValidation: 'tolerant',
  strictness: 'tolerant',
};

// The inflater takes a whole chunk without a pause, and the default of 256 kB holds the page.
configure({ chunkSize: 16_384 });

const PART_FAULTS = new Map([
  [ERR_INVALID_CRC32, 'does not match its checksum'],
  [ERR_INVALID_UNCOMPRESSED_SIZE, 'unpacks to more than it says, or to less'],
]);

/** Programs differ in the case and the slashes of paths. */
function keyOf(path: string): string {
  return path.replaceAll('\\', '/').replace(/^\//, '').toLowerCase();
}

/** The parts of a workbook. Only those that are asked for are unpacked, and none is ever held whole. */
export class Archive {
  private readonly entries: ReadonlyMap<string, FileEntry>;
  private unpackedSize = 0;

  private constructor(
    entries: readonly FileEntry[],
    private readonly job: ImportJob,
  ) {
    this.entries = new Map(entries.map((entry) => [keyOf(entry.filename), entry]));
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
    const entries = await new ZipReader(new BlobReader(file), ZIP_OPTIONS).getEntries().catch(({ message }: Error) => {
      throw damaged(message === ERR_EOCDR_NOT_FOUND ? 'its end is missing' : 'its list of parts cannot be read');
    });
    return new Archive(
      entries.filter((entry) => !entry.directory),
      job,
    );
  }

  /** Unpacked. It is 0 for a part that is not there. */
  sizeOf(path: string): number {
    return this.entries.get(keyOf(path))?.uncompressedSize ?? 0;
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
    this.unpackedSize += entry.uncompressedSize;
    const reader = new XmlReader(path, handlers);
    let size = 0;
    // What the reader or a cancelled job throws stops the unpacking, and is not the archive's fault.
    let ownError: { cause: unknown } | undefined;
    const write = async (bytes: Uint8Array): Promise<void> => {
      try {
        size += bytes.length;
        reader.write(bytes);
        onProgress?.(size / entry.uncompressedSize);
        await this.job.pauseIfDue();
      } catch (cause) {
        ownError = { cause };
        throw cause;
      }
    };
    await entry.getData(new WritableStream({ write })).catch(({ message }: Error) => {
      throw ownError ? ownError.cause : damaged(`${path} ${PART_FAULTS.get(message) ?? 'cannot be unpacked'}`);
    });
    reader.end();
  }
}
