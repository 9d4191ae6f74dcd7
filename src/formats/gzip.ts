import { Gunzip, gzipSync } from 'fflate';
import { InputError } from '../model/errors.ts';
import { LIMITS } from './limits.ts';

// Deflate grows at most about a thousandfold, so one slice cannot overshoot a limit by much.
const SLICE = 16 * 1024;

export function isGzipped(bytes: Uint8Array): boolean {
  return bytes[0] === 0x1f && bytes[1] === 0x8b;
}

/** The same bytes always pack to the same result. */
export function pack(bytes: Uint8Array): Uint8Array {
  return gzipSync(bytes, { mtime: 0 });
}

export function checkSize(size: number, file: string): void {
  if (size <= LIMITS.fileSize) return;
  throw new InputError({
    file,
    message: `The file holds more than the limit of ${LIMITS.fileSize / 2 ** 20} MB`,
    remedy: 'Split it, or keep its data in a triple store',
  });
}

/** Unpacks slice by slice, and stops as soon as a limit is passed. */
export function unpack(bytes: Uint8Array, file: string): Uint8Array {
  const chunks: Uint8Array[] = [];
  let size = 0;
  let checksum = 0;
  const stream = new Gunzip((chunk) => {
    chunks.push(chunk);
    size += chunk.length;
    checksum = crc32(chunk, checksum);
  });
  stream.onmember = () => (checksum = 0);
  for (let start = 0; start < bytes.length; start += SLICE) {
    try {
      stream.push(bytes.subarray(start, start + SLICE), start + SLICE >= bytes.length);
    } catch {
      throw damaged(file);
    }
    checkGrowth(size, start + SLICE, file);
  }
  if (checksum !== statedChecksum(bytes)) throw damaged(file);
  return joined(chunks, size);
}

function checkGrowth(size: number, packedSize: number, file: string): void {
  checkSize(size, file);
  if (size <= Math.max(LIMITS.growthAllowance, packedSize * LIMITS.gzipGrowth)) return;
  throw new InputError({
    file,
    message: `The gzip data grows more than the limit of ${LIMITS.gzipGrowth} times`,
    remedy: 'If you trust the file, unpack it yourself',
  });
}

function damaged(file: string): InputError {
  const message = 'The gzip data is damaged or was cut short';
  return new InputError({ file, message, remedy: 'Download or pack the file again' });
}

function statedChecksum(bytes: Uint8Array): number | undefined {
  if (bytes.length < 18) return undefined;
  return new DataView(bytes.buffer, bytes.byteOffset).getInt32(bytes.length - 8, true);
}

const CRC_TABLE = Int32Array.from({ length: 256 }, (_, byte) => {
  let remainder = byte;
  for (let bit = 0; bit < 8; bit++)
    remainder = (remainder >>> 1) ^ (remainder & 1 ? 0xedb88320 : 0);
  return remainder;
});

/** fflate does not check the sum, and damage that goes unnoticed would change what a file says. */
function crc32(bytes: Uint8Array, soFar: number): number {
  let remainder = ~soFar;
  for (let i = 0; i < bytes.length; i++)
    remainder = CRC_TABLE[(remainder ^ bytes[i]) & 0xff] ^ (remainder >>> 8);
  return ~remainder;
}

function joined(chunks: readonly Uint8Array[], size: number): Uint8Array {
  const bytes = new Uint8Array(size);
  let offset = 0;
  for (const chunk of chunks) {
    bytes.set(chunk, offset);
    offset += chunk.length;
  }
  return bytes;
}
