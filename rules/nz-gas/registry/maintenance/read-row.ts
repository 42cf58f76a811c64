import { type Fault, fault, quote } from '../../../../schemas/core/faults.ts';
import { GENERAL_FAULTS } from '../../../../schemas/core/general-faults.ts';
import type { Fields } from '../../../../schemas/core/layouts/layout.ts';
import type { Arrival } from '../../../../schemas/core/messages.ts';
import { REGISTRY_FAULTS } from '../../../../schemas/nz-gas/registry/faults.ts';
import { MAINTENANCE, type MaintenanceType } from '../../../../schemas/nz-gas/registry/maintenance.ts';
import type { Row } from '../../../core/files/csv.ts';
import { contentOf } from '../content.ts';
import { checkMaintenance, labelsOf } from './read-json.ts';

/** Reads a row as whichever of a file's messages has its record type. `mode` holds what the file sets for every row. */
export function readMaintenanceRow(
  row: Row,
  types: [MaintenanceType, ...MaintenanceType[]],
  mode: object,
): Arrival {
  const type = types.find((each) => MAINTENANCE[each].recordType === row.recordType);
  const arrival = { type: type ?? types[0], raw: row.raw, lines: { '': row.line } };
  const refused = (found: Fault): Arrival => ({
    ...arrival,
    ...contentOf({ ok: false, faults: [found] }, { icp: row.cells[1] }),
  });
  if (row.fault) return refused(row.fault);
  if (!type) {
    const expected = types.map((each) => MAINTENANCE[each].recordType).join(', ');
    return refused(
      fault(GENERAL_FAULTS.unexpectedRow, 'recordType', `${quote(row.recordType)} is not one of ${expected}`),
    );
  }

  const cells = row.cells.slice(1);
  const input = { ...take(cells, MAINTENANCE[type].head, row), ...mode };
  const warnings: Fault[] = [];
  for (const [event, fields] of Object.entries<Fields>(MAINTENANCE[type].sections)) {
    const section = take(cells, fields, row);
    if (section.eventDate) Object.assign(input, { [event]: section });
    else if (Object.keys(section).length > 0)
      warnings.push(fault(REGISTRY_FAULTS.undatedEvent, `${event}.eventDate`));
  }
  const extra = cells.find(Boolean);
  if (extra) return refused(fault(GENERAL_FAULTS.extraFields, null, `${quote(extra)} follows the last`));
  return { ...arrival, warnings, ...contentOf(checkMaintenance(type, input), labelsOf(input)) };
}

/** Removes some fields' cells from the front of a row, and gives those that are not blank in JSON's spelling. */
function take(cells: string[], fields: Fields, { mark }: Row): Record<string, unknown> {
  const values: Record<string, unknown> = {};
  for (const [key, field] of Object.entries(fields)) {
    const cell = cells.shift();
    if (cell) values[key] = field.fromCell?.(cell, mark) ?? cell;
  }
  return values;
}
