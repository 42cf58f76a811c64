import { type Fault, fault } from '../../../../schemas/core/faults.ts';
import { GENERAL_FAULTS } from '../../../../schemas/core/general-faults.ts';
import { ALLOCATION_FAULTS } from '../../../../schemas/nz-gas/allocation/faults.ts';
import type { Submission } from '../../../../schemas/nz-gas/allocation/submissions.ts';
import type { Packed } from '../../../core/files/archive.ts';
import { type Row, rowsOf } from '../../../core/files/csv.ts';
import { readDeliveryReport } from './read-delivery.ts';
import { readRetailerFile } from './read-retailer-file.ts';
import type { Reading } from './reading.ts';

/** Reads GAS030 to GAS080, or gives null for any other file. */
export function readSubmissionFile(rows: Row[]): Reading | null {
  return readRetailerFile(rows) ?? readDeliveryReport(rows);
}

/** Reads a ZIP of one month's GAS030 files as one submission. */
export function readDeliveryArchive(files: Packed[]): Reading {
  const parts: Submission[] = [];
  const faults: Fault[][] = [];
  const points = new Set<string>();
  let records = 0;
  for (const { name: file, bytes } of files) {
    const reading = readPart(bytes);
    const { submission } = reading;
    const found = submission ? [...submission.faults] : reading.faults;
    records += reading.records;
    for (const { gasGate, line } of submission?.series ?? []) {
      const period = parts[0]?.period ?? submission?.period;
      if (submission?.period !== period)
        found.push({ ...fault(ALLOCATION_FAULTS.mixedFile, 'day', `this one is for ${period}`), line });
      else if (points.has(gasGate))
        found.push({ ...fault(GENERAL_FAULTS.duplicate, 'weldedPoint', gasGate), line });
      points.add(gasGate);
    }
    faults.push(found.map((each) => ({ ...each, file })));
    if (submission)
      parts.push({ ...submission, series: submission.series.map((series) => ({ ...series, file })) });
  }
  if (files.length === 0) faults.push([fault(GENERAL_FAULTS.unknownFile, null, 'the archive is empty')]);

  const [first] = parts;
  if (!first) return { type: 'GAS030', records, submission: null, faults: faults.flat() };
  const series = parts.flatMap((part) => part.series);
  return { type: 'GAS030', records, submission: { ...first, series, faults: faults.flat() } };
}

function readPart(bytes: Uint8Array): Reading {
  const unread = (faults: Fault[]): Reading => ({ type: 'GAS030', records: 0, submission: null, faults });
  const rows = rowsOf(bytes);
  if (!rows.ok) return unread(rows.faults);
  const remedy = 'Put only daily delivery reports (GAS030) in an archive.';
  return readDeliveryReport(rows.value) ?? unread([{ ...fault(GENERAL_FAULTS.unknownFile, null), remedy }]);
}
