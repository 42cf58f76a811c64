import type { XmlElement } from '../../../schemas/au-gas/asexml/xml.ts';
import { METER_DATA } from '../../../schemas/au-gas/exchange/asexml-exchanges.ts';
import { CONSUMPTION, type Consumption } from '../../../schemas/au-gas/registry/meter-data.ts';
import type { Region } from '../../../schemas/au-gas/registry/regions.ts';
import { readRows } from '../../core/files/csv.ts';
import { embed } from '../asexml/records.ts';
import { elementOf } from '../asexml/transactions.ts';
import { CONDITIONS } from './conditions.ts';
import { rowsInCsv } from './rows.ts';

/**
 * Rows that were sent to the register, as a retailer's MeterDataNotification. The register asks for fewer
 * columns than a retailer is owed, so there is none if the rows would be refused as that exchange.
 */
export function meterDataOf(region: Region, reads: Partial<Consumption>[]): XmlElement | undefined {
  const form = METER_DATA.forms[region];
  const csv = readRows(embed(CONSUMPTION, reads));
  if (form?.as !== 'embedded' || !csv.ok) return undefined;
  const read = rowsInCsv(METER_DATA, form, csv.value);
  if (!read.ok) return undefined;

  const { rows } = read.value;
  const isSound = rows.every((row) =>
    CONDITIONS[METER_DATA.type]?.every(
      (condition) =>
        condition(row, { region, from: 'distributor', first: row, meterType: undefined }).length === 0,
    ),
  );
  return isSound
    ? elementOf(form.transaction, { recordCount: rows.length, csv: embed(form.table, rows) })
    : undefined;
}
