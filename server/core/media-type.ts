import { isUtf8 } from 'node:buffer';
import { extname } from 'node:path';
import type { Download } from '../../schemas/core/files.ts';

const CSV = 'text/csv; charset=utf-8';
const BYTES = 'application/octet-stream';
const BY_EXTENSION: Record<string, string> = {
  '.zip': 'application/zip',
  '.xml': 'application/xml',
  '.csv': CSV,
  '.txt': CSV,
  '.ack': CSV,
  '.dup': CSV,
};

/** A participant's file may hold anything under any name, so it is called UTF-8 CSV only if its bytes could be. */
export function mediaTypeOf({ name, content }: Download): string {
  const type = BY_EXTENSION[extname(name).toLowerCase()] ?? BYTES;
  const isOtherBytes = content instanceof Uint8Array && (content.includes(0) || !isUtf8(content));
  return type === CSV && isOtherBytes ? BYTES : type;
}
