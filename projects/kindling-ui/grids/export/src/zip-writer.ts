/** What gzip puts before the deflated bytes, and after them: their checksum and their size. */
const GZIP = { headerBytes: 10, trailerBytes: 8 };
const SIGNATURES = { file: 0x04034b50, directoryEntry: 0x02014b50, end: 0x06054b50 };
const VERSION = 20;
const DEFLATE = 8;
/** 1 January 1980, the first day that a zip file can name. */
const DOS_DATE = 0x21;

// Typed arrays are little-endian wherever a browser runs, as the numbers of a zip file are.
const twoBytes = (...numbers: number[]): BlobPart => Uint16Array.from(numbers);
const fourBytes = (...numbers: number[]): BlobPart => Uint32Array.from(numbers);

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
    const end = [fourBytes(SIGNATURES.end, 0), twoBytes(count, count), fourBytes(directory.size, this.#offset)];
    return new Blob([...this.#parts, directory, ...end, twoBytes(0)], { type });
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
    const method = twoBytes(VERSION, 0, DEFLATE, 0, DOS_DATE);
    const facts = [method, fourBytes(checksum, deflated.size, size), twoBytes(name.length, 0)];
    const file = new Blob([fourBytes(SIGNATURES.file), ...facts, name, deflated]);
    const place = [twoBytes(0, 0, 0), fourBytes(0, this.#offset)];
    this.#directory.push(new Blob([fourBytes(SIGNATURES.directoryEntry), twoBytes(VERSION), ...facts, ...place, name]));
    this.#parts.push(file);
    this.#offset += file.size;
  }
}
