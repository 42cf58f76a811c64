import { GENERAL_FAULTS } from '../../../../schemas/core/general-faults.ts';
import type { IsoDate } from '../../../../schemas/core/time.ts';
import { EXCHANGE_FAULTS } from '../../../../schemas/nz-gas/exchange/faults.ts';
import { groupBy } from '../../../core/lists.ts';
import type { Findings } from '../findings.ts';
import { type Entry, idsIn, soundOf } from './entries.ts';

const [EARLIEST, LATEST] = ['0000-01-01', '9999-12-31'];

/** A tariff's id repeats when its rate changes, so it is the id and the dates together that are unique. */
export function checkTariffDates(entries: Entry[], found: Findings): void {
  const attributes = new Map(soundOf('ATTRIBUTE', entries).map((each) => [each.id?.toUpperCase(), each]));
  const types = new Map(soundOf('TARIFFTYPE', entries).map(({ id, record }) => [id?.toUpperCase(), record]));
  for (const { at, record } of attributes.values())
    if (/^TARIFF_\w+_DATE$/.test(record.Attribute ?? '') && !record.DateValue)
      found.refuse(at, GENERAL_FAULTS.missing, 'DateValue');

  const rates = soundOf('TARIFF', entries).flatMap(({ at, record }) => {
    const inherited = types.get(record.TariffTypeId.toUpperCase())?.AttributeIds;
    const held = [record.AttributeIds, inherited].flatMap(idsIn).map((id) => attributes.get(id)?.record);
    // An attribute that is missing or at fault has been reported, and may be the date that tells two rates apart.
    if (held.includes(undefined)) return [];
    const dated = (code: string): IsoDate | undefined =>
      held.find((each) => each?.Attribute === code)?.DateValue;
    const [from = EARLIEST, to = LATEST] = [dated('TARIFF_START_DATE'), dated('TARIFF_END_DATE')];
    if (to < from) found.refuse(at, EXCHANGE_FAULTS.endsBeforeStart, 'AttributeIds');
    return { at, id: record.Tariff?.toUpperCase(), from, to };
  });

  for (const [id, same] of groupBy(rates, (rate) => rate.id)) {
    let covered = '';
    // The end date is the last day in force.
    for (const { at, from, to } of id ? same.toSorted((a, b) => a.from.localeCompare(b.from)) : []) {
      if (from <= covered) found.refuse(at, EXCHANGE_FAULTS.tariffOverlaps, 'Tariff');
      if (to > covered) covered = to;
    }
  }
}
