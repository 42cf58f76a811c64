import { ACKNOWLEDGEMENT } from '../../../schemas/nz-gas/registry/files.ts';
import { readRows } from '../../core/files/csv.ts';
import { linesAfterHeader } from '../registry/files.ts';

type Acknowledged = Record<keyof typeof ACKNOWLEDGEMENT.fields, string | null>;

/** NP-010: what an acknowledgement file says of one ICP, the last row first. */
export function acknowledgedIn(content: string, icp: string): Acknowledged[] {
  const rows = readRows(
    linesAfterHeader(content)
      .filter((line) => line.includes(icp))
      .join('\n'),
  );
  const records = (rows.ok ? rows.value : []).map(({ cells }) => {
    const values = Object.entries(ACKNOWLEDGEMENT.fields).map(([key, { fromCell }], index) => {
      const cell = cells[index + 1];
      return [key, cell ? (fromCell?.(cell) ?? cell) : null];
    });
    return Object.fromEntries(values) as Acknowledged;
  });
  return records.filter(({ identifier }) => identifier === icp).reverse();
}
