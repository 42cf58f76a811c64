import { type Fault, type FaultKind, fault, quote } from '../../../schemas/core/faults.ts';
import { FILE_LIMITS } from '../../../schemas/core/files.ts';
import { EXCHANGE_FAULTS } from '../../../schemas/nz-gas/exchange/faults.ts';
import type { NameParts } from './name.ts';

/** Where a record stands: its line in CSV, or its path in JSON. */
export interface Place {
  line?: number;
  path?: string;
}

/** Gathers what a check finds, up to the number that Linepack lists. */
export class Findings {
  readonly faults: Fault[] = [];
  readonly warnings: Fault[] = [];

  get full(): boolean {
    return this.faults.length >= FILE_LIMITS.faultsListed;
  }

  add(at: Place, found: Fault[]): void {
    for (const each of found) keep(this.faults, at, each);
  }

  refuse(at: Place, kind: FaultKind, field: string | null, detail?: string): void {
    keep(this.faults, at, fault(kind, field, detail));
  }

  warn(at: Place, kind: FaultKind, field: string | null, detail?: string): void {
    keep(this.warnings, at, fault(kind, field, detail));
  }

  /** All three protocols keep to US-ASCII, which would shut out macrons if it were enforced. */
  warnBeyondAscii(at: Place, record: object): void {
    for (const [key, value] of Object.entries(record))
      if (/[^ -~]/.test(String(value ?? ''))) this.warn(at, EXCHANGE_FAULTS.beyondAscii, key);
  }

  /** `said` gives, for parts of the name, the header's field and its value. */
  compareWithName(
    at: Place,
    name: NameParts | undefined,
    said: { [Part in keyof NameParts]?: [field: string, value: string | undefined] },
  ): void {
    for (const [part, [field, value]] of Object.entries(said)) {
      const named = name?.[part as keyof NameParts];
      if (named && value && named !== value.toUpperCase())
        this.refuse(at, EXCHANGE_FAULTS.nameDisagrees, field, `${quote(value)} against ${quote(named)}`);
    }
  }
}

function keep(list: Fault[], { line, path }: Place, found: Fault): void {
  if (list.length >= FILE_LIMITS.faultsListed) return;
  const field = [path, found.field].filter(Boolean).join('.') || null;
  list.push({ ...found, field, ...(line && { line }) });
}
