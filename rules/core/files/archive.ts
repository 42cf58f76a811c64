import { crc32 } from 'node:zlib';
import { unzipSync } from 'fflate';
import { type Checked, fault, refuse } from '../../../schemas/core/faults.ts';
import { FILE_LIMITS } from '../../../schemas/core/files.ts';
import { GENERAL_FAULTS } from '../../../schemas/core/general-faults.ts';

export interface Packed {
  name: string;
  bytes: Uint8Array;
}

/** Folders, and what desktops leave in an archive unasked. */
const CLUTTER = /\/$|(^|\/)(\.(?!\.?\/)|__MACOSX\/|Thumbs\.db$|desktop\.ini$)/i;
const DIRECTORY_ENTRY = { mark: 'PK\x01\x02', crcAt: 16 };

export function isArchive([p, k, kind]: Uint8Array): boolean {
  return p === 0x50 && k === 0x4b && (kind === 3 || kind === 5);
}

/** A ZIP's files by name. Nothing is inflated past the size it declares, so those sizes can be trusted. */
export function unpack(archive: Uint8Array): Checked<Packed[]> {
  const found = { files: 0, bytes: 0 };
  const names = new Set<string>();
  let twice: string | undefined;
  const tooMuch = (): boolean => found.files > FILE_LIMITS.filesInArchive || found.bytes > FILE_LIMITS.bytes;
  try {
    const files = unzipSync(archive, {
      filter: ({ name, size, originalSize }) => {
        found.files += 1;
        found.bytes += Math.max(size, originalSize);
        if (tooMuch()) throw new RangeError('The archive is past a limit.');
        if (CLUTTER.test(name)) return false;
        if (names.has(name)) twice = name;
        names.add(name);
        return true;
      },
    });
    if ('[Content_Types].xml' in files || 'mimetype' in files) {
      return refuse(fault(GENERAL_FAULTS.notText, null, 'it is a workbook'));
    }
    if (twice !== undefined) {
      const cause = fault(GENERAL_FAULTS.brokenArchive, null, 'it has two files of one name');
      return refuse({ ...cause, file: printable(twice), remedy: 'Rename or remove one of them.' });
    }
    const stated = checksumsIn(archive, found.files);
    if (Object.values(files).some((bytes) => !stated.has(crc32(bytes))))
      throw new Error('A file is damaged.');
    const packed = Object.entries(files).map(([name, bytes]) => ({ name: printable(name), bytes }));
    return { ok: true, value: packed.sort((a, b) => (a.name < b.name ? -1 : 1)) };
  } catch {
    const limits = `an archive holds at most ${FILE_LIMITS.filesInArchive} files and ${FILE_LIMITS.bytes} bytes`;
    const cause = tooMuch()
      ? fault(GENERAL_FAULTS.tooLarge, null, limits)
      : fault(GENERAL_FAULTS.brokenArchive, null);
    return refuse(cause);
  }
}

/** fflate neither tests a file's CRC nor gives it. Each is in the file's entry in the directory, which ends a ZIP. */
function checksumsIn({ buffer, byteOffset, length }: Uint8Array, entries: number): Set<number> {
  const archive = Buffer.from(buffer, byteOffset, length);
  const checksums = new Set<number>();
  for (let left = entries, at = length; left > 0; left -= 1) {
    at = archive.lastIndexOf(DIRECTORY_ENTRY.mark, at - 1);
    if (at <= 0) break;
    checksums.add(archive.readUInt32LE(at + DIRECTORY_ENTRY.crcAt));
  }
  return checksums;
}

function printable(name: string): string {
  return name
    .slice(-200)
    .toWellFormed()
    .replace(/\p{Cc}/gu, '?');
}
