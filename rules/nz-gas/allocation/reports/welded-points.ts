import { zipSync } from 'fflate';
import { type Mj, toGj } from '../../../../schemas/nz-gas/allocation/energy.ts';
import { GAR130 } from '../../../../schemas/nz-gas/allocation/report-layouts.ts';
import { writeRows } from '../../../core/files/csv.ts';
import { recordWriter } from '../../../core/files/record-writer.ts';
import { distinct, groupBy, sortedGroups } from '../../../core/lists.ts';
import { sumOf } from '../../../core/quantities.ts';
import { inForce } from '../../../core/time/dates.ts';
import type { GateAllocation } from '../calculation/gate.ts';
import type { GatesOfDay } from '../gates.ts';
import { type Days, tsoOn } from '../setting.ts';
import { industryBody } from './audiences.ts';
import { type Draft, dateOf, fileName } from './draft.ts';
import type { Run } from './run.ts';

const TITLES = writeRows([Object.values(GAR130.fields).map(({ label }) => label)]);

const trimmed = (mj: Mj): string => toGj(mj).replace(/\.?0+$/, '');
const totalRow = (mj: Mj): Uint8Array => Buffer.from(`Total,,,,${trimmed(mj)}\r\n\r\n`);

interface PointRows {
  weldedPoint: string;
  rows: Uint8Array;
  total: Mj;
}

/** The days on which a gate went by one welded point of one transmission system. */
interface Stretch {
  weldedPoint: string;
  allocation: GateAllocation;
  days: Days;
}

/** GAR130 and GAR130a: allocations under the transmission system's own names for gates and retailers. */
export function weldedPointReports(run: Run, tso: string): Draft[] {
  let written: PointRows[] | undefined;
  const points = (): PointRows[] => {
    written ??= sortedGroups(stretchesOf(run, tso), ({ weldedPoint }) => [weldedPoint]).map((same) =>
      rowsOf(run, tso, same[0].weldedPoint, same),
    );
    return written;
  };
  const each: Draft = {
    code: 'GAR130',
    name: fileName(run, 'GAR130', tso, 'ZIP'),
    recipients: [tso],
    *write() {
      const files = points().map(({ weldedPoint, rows, total }) => [
        `${encodeURIComponent(weldedPoint)}_${run.period.replace('-', '')}.CSV`,
        Buffer.concat([Buffer.from(TITLES), rows, totalRow(total)]),
      ]);
      // With no zone this is noon wherever the host is, so the same run gives the same bytes anywhere.
      yield zipSync(Object.fromEntries(files), { level: 1, mtime: `${dateOf(run)}T12:00` });
      return '';
    },
  };
  const all: Draft = {
    code: 'GAR130a',
    name: fileName(run, 'GAR130a', tso, 'CSV'),
    recipients: distinct([tso, ...(industryBody(run).recipients ?? [])]),
    *write() {
      yield Buffer.concat(points().map(({ rows }) => rows));
      yield totalRow(sumOf(points(), 'total'));
      return TITLES;
    },
  };
  return [each, all];
}

function stretchesOf({ month: { setting, gates } }: Run, tso: string): Stretch[] {
  const names = new Map(distinct(setting.onDay).map((day) => [day, weldedPointNames(day)]));
  const namesOn = setting.onDay.map((day) => names.get(day));
  return gates.flatMap((allocation) => {
    const { code } = allocation.gate;
    const own = setting.everyDay.filter(
      (index) => setting.onDay[index]?.feeds.has(code) && tsoOn(setting, code, index) === tso,
    );
    const byName = groupBy(own, (index) => namesOn[index]?.get(code) ?? code);
    return [...byName].map(([weldedPoint, days]) => ({ weldedPoint, allocation, days }));
  });
}

/** An allocated gate's own welded point, or else the one that all its translated gates share. */
function weldedPointNames({ gates, translations }: GatesOfDay): Map<string, string> {
  const byPoint = groupBy(translations, ([gasGate]) => gates.get(gasGate)?.allocatedAt ?? '');
  return new Map(
    [...byPoint].map(([code, within]) => {
      const [shared, another] = distinct(within.map(([, weldedPoint]) => weldedPoint));
      return [code, translations.get(code) ?? (shared && !another && within.length > 1 ? shared : code)];
    }),
  );
}

function rowsOf({ refData, month }: Run, tso: string, weldedPoint: string, stretches: Stretch[]): PointRows {
  const { days } = month.setting;
  const shippers = groupBy(
    refData.shippers.filter((entry) => entry.tso === tso),
    ({ retailer }) => retailer,
  );
  const sums = new Map<string, { shipper: string; contract: string; energy: (Mj | undefined)[] }>();
  const shares = stretches.flatMap(({ allocation, days: own }) =>
    allocation.shares.map((share) => ({ share, own })),
  );
  for (const { share, own } of shares) {
    const { retailer, contract, allocated } = share;
    const translations = shippers.get(retailer);
    let row: ReturnType<typeof sums.get>;
    for (const index of own) {
      const mj = allocated[index];
      if (mj === undefined) continue;
      const shipper = (translations && inForce(translations, days[index] ?? '')?.shipper) ?? retailer;
      if (row?.shipper !== shipper) {
        row = sums.get(`${shipper} ${contract}`) ?? { shipper, contract, energy: [] };
        sums.set(`${shipper} ${contract}`, row);
      }
      row.energy[index] = (row.energy[index] ?? 0n) + mj;
    }
  }

  const write = recordWriter(GAR130);
  let [text, total] = ['', 0n];
  for (const contracts of sortedGroups(
    sortedGroups(sums.values(), ({ contract }) => [contract]).flat(),
    ({ shipper }) => [shipper],
  )) {
    for (const [index, day] of days.entries()) {
      for (const { shipper, contract, energy } of contracts) {
        const mj = energy[index];
        if (mj === undefined) continue;
        text += write({ weldedPoint, day, shipper, contract, energy: trimmed(mj) });
        total += mj;
      }
    }
  }
  return { weldedPoint, rows: Buffer.from(text), total };
}
