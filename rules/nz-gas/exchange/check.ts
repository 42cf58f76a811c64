import { type Fault, fault } from '../../../schemas/core/faults.ts';
import type { Protocol } from '../../../schemas/nz-gas/exchange/api.ts';
import { DEFAULT_FILE_TYPES, type DefaultRow } from '../../../schemas/nz-gas/exchange/default-file.ts';
import { type Consumption, EIEP1_TYPES } from '../../../schemas/nz-gas/exchange/eiep1.ts';
import { EIEP14B_TYPE, type ProductInformation } from '../../../schemas/nz-gas/exchange/eiep14b.ts';
import { EXCHANGE_FAULTS } from '../../../schemas/nz-gas/exchange/faults.ts';
import { readRows } from '../../core/files/csv.ts';
import { decodeText } from '../../core/files/decode.ts';
import { readDefaultFile } from './default-file.ts';
import { readEiep1 } from './eiep1/read.ts';
import { isJson, readEiep14b } from './eiep14b/read.ts';
import { Findings } from './findings.ts';
import { partsOf } from './name.ts';
import { isOfLayout, otherVersion } from './version.ts';

interface EiepReading {
  /** Null for a file of none of the three. Its one fault then says so. */
  protocol: Protocol | null;
  records: number;
  faults: Fault[];
  warnings: Fault[];
  // What it holds, by its protocol, if it has no fault.
  consumption?: Consumption;
  product?: ProductInformation;
  customers?: DefaultRow[];
}

/** Enough characters for a title and the header. */
const START = 4096;

const READERS = { EIEP1: readEiep1, EIEP14B: readEiep14b, default: readDefaultFile };

/**
 * Recognises an EIEP1, EIEP14B or retailer default file by its content, and lists its faults by line.
 * If `name` has the seven parts of a GIEP name, the header is held against it.
 */
export function checkEiepFile(bytes: Uint8Array, name = ''): EiepReading {
  const text = decodeText(bytes);
  const protocol = text.ok ? protocolOfText(text.value) : null;
  if (!text.ok || !protocol) {
    const faults = text.ok ? [whyNotCheckable(text.value)] : text.faults;
    return { protocol: null, records: 0, faults, warnings: [] };
  }
  const found = new Findings();
  const { records, ...content } = READERS[protocol](text.value, partsOf(name), found);
  const { version, ...at } = headerOf(text.value);
  const other = otherVersion(protocol === 'default' ? 'the retailer default file' : protocol, version);
  if (other && found.faults.some(isOfLayout))
    return { protocol, records, faults: [{ ...other.cause, ...at }], warnings: [] };
  const warnings = other ? [{ ...other.warning, ...at }, ...found.warnings] : found.warnings;
  const faults = found.faults.toSorted((a, b) => (a.line ?? 0) - (b.line ?? 0));
  return { protocol, records, faults, warnings, ...(faults.length === 0 && content) };
}

/** The version is a header's third field. EIEP1 has it only from version 10: before, the sender stands there. */
function headerOf(text: string): { version?: string | undefined; line?: number } {
  if (isJson(text)) return { version: /"Version"\s*:\s*"?([\d.]+)/i.exec(text)?.[1] };
  const rows = readRows(text.slice(0, START));
  const header = rows.ok ? rows.value.find(({ recordType }) => recordType === 'HDR') : undefined;
  return header ? { version: header.cells[2], line: header.line } : {};
}

/** Later versions of EIEP1 have file types of their own, such as ICPMMRM. */
function whyNotCheckable(text: string): Fault {
  const { version, ...at } = headerOf(text);
  const other = fileTypeOf(text)?.startsWith('ICPMM') ? otherVersion('EIEP1', version) : undefined;
  return other ? { ...other.cause, ...at } : fault(EXCHANGE_FAULTS.notCheckable, null);
}

export function protocolOfType(fileType = ''): Protocol | null {
  if (Object.hasOwn(EIEP1_TYPES, fileType)) return 'EIEP1';
  if (Object.hasOwn(DEFAULT_FILE_TYPES, fileType)) return 'default';
  return fileType === EIEP14B_TYPE ? 'EIEP14B' : null;
}

/** Looks only at how a file starts. EIEP14B's JSON may leave its header out. */
export function protocolOfText(text: string): Protocol | null {
  const start = text.slice(0, START);
  if (isJson(start)) return /"(PRCSCHD|Retailers)"/i.test(start) ? 'EIEP14B' : null;
  return protocolOfType(fileTypeOf(start));
}

function fileTypeOf(text: string): string | undefined {
  return /^[^\w\n]*HDR[^\w\n]+(\w+)/im.exec(text.slice(0, START))?.[1]?.toUpperCase();
}
