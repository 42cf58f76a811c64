import { isUtf8 } from 'node:buffer';
import iconv from 'iconv-lite';
import { type Checked, type Fault, fault } from '../../schemas/faults.ts';
import { FILE_LIMITS } from '../../schemas/files.ts';
import { GENERAL_FAULTS } from '../../schemas/general-faults.ts';

const LINE_END = /\r{0,2}\n|\r/g;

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
  const mixed = encoding === 'windows-1252' ? mixedEncodingFaults(bytes) : [];
  if (mixed.length > 0) return { ok: false, faults: mixed };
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

/** A file that is partly UTF-8 would have names garbled whichever way it was read. */
function mixedEncodingFaults(bytes: Uint8Array): Fault[] {
  const asUtf8 = Buffer.from(bytes).toString('utf8');
  if (!/[^\p{ASCII}\ufffd]/u.test(asUtf8)) return [];
  const line = asUtf8.slice(0, asUtf8.indexOf('\ufffd')).split(LINE_END).length;
  const found = fault(GENERAL_FAULTS.notText, null, 'it mixes UTF-8 with another encoding');
  return [
    { ...found, line, remedy: 'Retype the accented letters on this line, and save the file as UTF-8.' },
  ];
}
