import type { Transform } from "node:stream";
import { promisify } from "node:util";
import zlib from "node:zlib";

const MAX_DECOMPRESSED_BYTES = 256 * 1024 * 1024;
// Brotli's default quality is meant for files that are compressed once.
const FAST_BROTLI = { params: { [zlib.constants.BROTLI_PARAM_QUALITY]: 4 } };

const codecs = {
  gzip: {
    compress: promisify(zlib.gzip),
    decompress: promisify(zlib.gunzip),
    stream: zlib.createGunzip,
  },
  br: {
    compress: (body: string | Uint8Array) => promisify(zlib.brotliCompress)(body, FAST_BROTLI),
    decompress: promisify(zlib.brotliDecompress),
    stream: zlib.createBrotliDecompress,
  },
  zstd: {
    compress: promisify(zlib.zstdCompress),
    decompress: promisify(zlib.zstdDecompress),
    stream: zlib.createZstdDecompress,
  },
  deflate: {
    compress: promisify(zlib.deflate),
    decompress: promisify(zlib.inflate),
    stream: zlib.createInflate,
  },
};

export type Encoding = keyof typeof codecs;

/** In order of preference. */
export const ENCODINGS = Object.keys(codecs) as Encoding[];

export function compress(encoding: Encoding, body: string | Uint8Array): Promise<Buffer> {
  return codecs[encoding].compress(body);
}

/** Undefined for an unknown encoding. */
export function decompressor(name: string): Transform | undefined {
  return codecNamed(name)?.stream();
}

export async function decompress(
  name: string,
  body: Buffer,
  maxOutputLength = MAX_DECOMPRESSED_BYTES,
): Promise<Buffer> {
  if (name === "identity") return body;
  const codec = codecNamed(name);
  if (!codec) throw new Error(`the content encoding is none of ${ENCODINGS.join(", ")}`);
  return codec.decompress(body, { maxOutputLength });
}

function codecNamed(name: string) {
  const encoding = ENCODINGS.find((known) => known === name.toLowerCase());
  return encoding && codecs[encoding];
}
