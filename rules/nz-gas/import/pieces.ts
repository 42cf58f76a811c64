import iconv from 'iconv-lite';
import { IMPORT_LIMITS } from '../../../schemas/nz-gas/import/import.ts';

const [LINE_FEED, RETURN] = [0x0a, 0x0d];
/** Enough for a title and the header. */
export const START_BYTES = 8192;

/**
 * A file of any size in pieces that end where a line does, so that each can be read as a file is.
 * The first holds any title and the header. A line past the limit is cut, and is left for its reader to refuse.
 */
export async function* piecesOf(content: AsyncIterable<Uint8Array>): AsyncGenerator<Buffer> {
  let rest: Buffer = Buffer.alloc(0);
  let hasStarted = false;
  for await (const chunk of withoutUtf16(content)) {
    rest = Buffer.concat([rest, chunk]);
    // A line feed may yet follow the last two returns.
    const lineEnd = rest.lastIndexOf(LINE_FEED) + 1 || rest.subarray(0, -2).lastIndexOf(RETURN) + 1;
    const end = lineEnd || (rest.length > IMPORT_LIMITS.lineBytes ? rest.length : 0);
    hasStarted ||= rest.length > START_BYTES || /^\W*HDR/im.test(rest.toString('latin1', 0, end));
    if (!hasStarted) continue;
    if (end > 0) yield rest.subarray(0, end);
    rest = rest.subarray(end);
  }
  if (rest.length > 0) yield rest;
}

/** UTF-16 cannot be cut at a byte, so it is made UTF-8 first. */
async function* withoutUtf16(content: AsyncIterable<Uint8Array>): AsyncGenerator<Uint8Array> {
  let decoder: ReturnType<typeof iconv.getDecoder> | null | undefined;
  for await (const chunk of content) {
    if (decoder === undefined)
      decoder =
        chunk[0] === 0xfe || chunk[0] === 0xff || chunk.subarray(0, 2).includes(0)
          ? iconv.getDecoder('utf16')
          : null;
    yield decoder ? Buffer.from(decoder.write(Buffer.from(chunk))) : chunk;
  }
  if (decoder) yield Buffer.from(decoder.end() ?? '');
}
