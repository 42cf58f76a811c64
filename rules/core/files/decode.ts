import { isUtf8 } from 'node:buffer';
import iconv from 'iconv-lite';
import { type Checked, type Fault, fault } from '../../../schemas/core/faults.ts';
import { FILE_LIMITS } from '../../../schemas/core/files.ts';
import { GENERAL_FAULTS } from '../../../schemas/core/general-faults.ts';
import { implausibleAt } from './windows-1252.ts';

const LINE_END = /\r{0,2}\n|\r/g;
/** Latin letters, punctuation and the byte-order mark. */
const WESTERN = /[\u00a0-\u024f\u1e00-\u2122\ufeff]/;

/** Turns a file into text with plain line feeds, however it was saved. */
export function decodeText(bytes: Uint8Array): Checked<string> {
  const encoding = encodingOf(bytes);
  const decoded = iconv.decode(bytes, encoding);
  if (decoded.includes('\0') || !decoded.isWellFormed()) {
    return { ok: false, faults: [fault(GENERAL_FAULTS.notText, null)] };
  }
  if (decoded.split(LINE_END, FILE_LIMITS.lines + 2).length > FILE_LIMITS.lines + 1) {
    const detail = `the file has more than ${FILE_LIMITS.lines} lines`;
    return { ok: false, faults: [fault(GENERAL_FAULTS.tooLarge, null, detail)] };
  }
  const garbled = encoding === 'windows-1252' ? encodingFaults(bytes, decoded) : [];
  if (garbled.length > 0) return { ok: false, faults: garbled };
  // DOS tools end a file with Ctrl-Z.
  const text = decoded.endsWith('\x1a') ? decoded.slice(0, -1) : decoded;
  return { ok: true, value: text.replace(/^\ufeff+/, '').replace(LINE_END, '\n') };
}

function encodingOf(bytes: Uint8Array): 'utf16-le' | 'utf16-be' | 'utf8' | 'windows-1252' {
  const [first, second] = bytes;
  // Every market file starts with an ASCII character, so a zero byte beside it means UTF-16.
  if ((first === 0xff && second === 0xfe) || (first !== 0 && second === 0)) return 'utf16-le';
  if ((first === 0xfe && second === 0xff) || (first === 0 && second !== 0)) return 'utf16-be';
  return isUtf8(bytes) ? 'utf8' : 'windows-1252';
}

function encodingFaults(bytes: Uint8Array, decoded: string): Fault[] {
  const foreign = implausibleAt(decoded);
  const asUtf8 = Buffer.from(bytes).toString('utf8');
  // Other code pages make scraps of valid UTF-8 by chance, but seldom a whole line of it.
  const isMixed = asUtf8.split(LINE_END).some(isUtf8Line) || (foreign < 0 && WESTERN.test(asUtf8));
  if (isMixed) return [mixedEncoding(asUtf8)];
  if (foreign < 0) return [];
  const detail =
    'it is neither UTF-8 nor Windows-1252, and seems to be in another code page, such as a Cyrillic, Japanese, Chinese or Korean one';
  const line = decoded.slice(0, foreign).split(LINE_END).length;
  const remedy = 'Save it as UTF-8. In Excel, choose the type "CSV UTF-8".';
  return [{ ...fault(GENERAL_FAULTS.notText, null, detail), line, remedy }];
}

function isUtf8Line(line: string): boolean {
  return /\P{ASCII}/u.test(line) && !line.includes('\ufffd');
}

/** A file that is partly UTF-8 would have names garbled whichever way it was read. */
function mixedEncoding(asUtf8: string): Fault {
  const line = asUtf8.slice(0, asUtf8.indexOf('\ufffd')).split(LINE_END).length;
  const found = fault(GENERAL_FAULTS.notText, null, 'it mixes UTF-8 with another encoding');
  return { ...found, line, remedy: 'Retype the accented letters on this line, and save the file as UTF-8.' };
}
