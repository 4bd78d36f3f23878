/** What gzip puts before the deflated bytes, and after them: their checksum and their size. */
const GZIP = { headerBytes: 10, trailerBytes: 8 };
const SIGNATURES = { file: 0x04034b50, directoryEntry: 0x02014b50, end: 0x06054b50 };
const VERSION = 20;
const DEFLATE = 8;
/** 1 January 1980, the first day that a zip file can name. */
const DOS_DATE = 0x21;

/** Numbers in little-endian order, each after how many bytes it takes. */
function bytesOf(...fields: readonly (readonly [size: 2 | 4, value: number])[]): Uint8Array<ArrayBuffer> {
  return Uint8Array.from(
    fields.flatMap(([size, value]) => Array.from({ length: size }, (_, byte) => value >>> (8 * byte))),
  );
}

interface OpenFile {
  readonly path: string;
  readonly writer: WritableStreamDefaultWriter<BufferSource>;
  readonly gzipped: Promise<Blob>;
}

/** Writes text files into a zip file, one after another. The browser's gzip is twice as fast as any script's. */
export class ZipWriter {
  readonly #encoder = new TextEncoder();
  readonly #parts: BlobPart[] = [];
  readonly #directory: Blob[] = [];
  #offset = 0;
  #open?: OpenFile;

  /** Adds text to a file. Naming another file ends the one before. */
  async write(path: string, text: string): Promise<void> {
    if (this.#open?.path !== path) {
      await this.#closeFile();
      const { readable, writable } = new CompressionStream('gzip');
      this.#open = { path, writer: writable.getWriter(), gzipped: new Response(readable).blob() };
    }
    await this.#open.writer.write(this.#encoder.encode(text));
  }

  async finish(type: string): Promise<Blob> {
    await this.#closeFile();
    const directory = new Blob(this.#directory);
    const count = this.#directory.length;
    const end = bytesOf(
      [4, SIGNATURES.end],
      [4, 0],
      [2, count],
      [2, count],
      [4, directory.size],
      [4, this.#offset],
      [2, 0],
    );
    return new Blob([...this.#parts, directory, end], { type });
  }

  async #closeFile(): Promise<void> {
    if (!this.#open) {
      return;
    }
    const { path, writer, gzipped } = this.#open;
    await writer.close();
    const gzip = await gzipped;
    const deflated = gzip.slice(GZIP.headerBytes, -GZIP.trailerBytes);
    const trailer = new DataView(await gzip.slice(-GZIP.trailerBytes).arrayBuffer());
    const [checksum, size] = [trailer.getUint32(0, true), trailer.getUint32(4, true)];
    const name = this.#encoder.encode(path);
    // The zeros are for flags, a time of day, extra fields, comments, disks and attributes.
    const facts = bytesOf(
      [2, VERSION],
      [2, 0],
      [2, DEFLATE],
      [2, 0],
      [2, DOS_DATE],
      [4, checksum],
      [4, deflated.size],
      [4, size],
      [2, name.length],
      [2, 0],
    );
    const file = new Blob([bytesOf([4, SIGNATURES.file]), facts, name, deflated]);
    const place = bytesOf([2, 0], [2, 0], [2, 0], [4, 0], [4, this.#offset]);
    this.#directory.push(new Blob([bytesOf([4, SIGNATURES.directoryEntry], [2, VERSION]), facts, place, name]));
    this.#parts.push(file);
    this.#offset += file.size;
  }
}
