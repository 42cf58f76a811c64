import iconv from 'iconv-lite';
import { type Checked, fault } from '../../schemas/faults.ts';
import { FILE_LIMITS } from '../../schemas/files.ts';
import { GENERAL_FAULTS } from '../../schemas/general-faults.ts';

/** Turns a file into text with plain line feeds, however it was saved. */
export function decodeText(bytes: Uint8Array): Checked<string> {
  const decoded = iconv.decode(bytes, encodingOf(bytes));
  if (decoded.includes('\0') || !decoded.isWellFormed()) {
    return { ok: false, faults: [fault(GENERAL_FAULTS.notText, null)] };
  }
  if (decoded.split(/\r{0,2}\n|\r/, FILE_LIMITS.lines + 2).length > FILE_LIMITS.lines + 1) {
    const detail = `the file has more than ${FILE_LIMITS.lines} lines`;
    return { ok: false, faults: [fault(GENERAL_FAULTS.tooLarge, null, detail)] };
  }
  // DOS tools end a file with Ctrl-Z.
  const text = decoded.endsWith('\x1a') ? decoded.slice(0, -1) : decoded;
  return { ok: true, value: text.replace(/\r{0,2}\n|\r/g, '\n') };
}

function encodingOf(bytes: Uint8Array): 'utf16-le' | 'utf16-be' | 'utf8' | 'windows-1252' {
  const [first, second] = bytes;
  // Every market file starts with an ASCII character, so a zero byte beside it means UTF-16.
  if ((first === 0xff && second === 0xfe) || (first !== 0 && second === 0)) return 'utf16-le';
  if ((first === 0xfe && second === 0xff) || (first === 0 && second !== 0)) return 'utf16-be';
  try {
    new TextDecoder('utf-8', { fatal: true }).decode(bytes);
    return 'utf8';
  } catch {
    return 'windows-1252';
  }
}
