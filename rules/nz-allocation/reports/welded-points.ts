import { zipSync } from 'fflate';
import { type Mj, toGj } from '../../../schemas/nz-allocation/energy.ts';
import { GAR130 } from '../../../schemas/nz-allocation/report-layouts.ts';
import { writeRows } from '../../files/csv.ts';
import { recordWriter } from '../../files/record-writer.ts';
import { distinct, groupBy, sortedGroups } from '../../lists.ts';
import { inForce, overlap } from '../../time/dates.ts';
import { spanOf } from '../../time/months.ts';
import { sumOf } from '../arithmetic.ts';
import type { GateAllocation } from '../calculation/gate.ts';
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

/** GAR130 and GAR130a: allocations under the transmission system's own names for gates and retailers. */
export function weldedPointReports(run: Run, tso: string): Draft[] {
  let written: PointRows[] | undefined;
  const points = (): PointRows[] => {
    const nameOf = weldedPointNames(run);
    const gates = run.month.gates.filter(({ gate }) => gate.tso === tso);
    written ??= sortedGroups(gates, (each) => [nameOf(each)]).map((same) =>
      rowsOf(run, tso, nameOf(same[0]), same),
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

/** An allocated gate's own welded point, or else the one that all its translated gates share. */
function weldedPointNames({ market, period, month }: Run): (allocation: GateAllocation) => string {
  const span = spanOf(period);
  const translations = groupBy(
    market.weldedPoints.filter((entry) => overlap(entry, span)),
    ({ gasGate }) => month.setting.gates.get(gasGate)?.allocatedAt,
  );
  return ({ gate: { code } }) => {
    const within = translations.get(code) ?? [];
    const own = within.findLast(({ gasGate }) => gasGate === code)?.weldedPoint;
    const [shared, another] = distinct(within.map(({ weldedPoint }) => weldedPoint));
    return own ?? (shared && !another && within.length > 1 ? shared : code);
  };
}

function rowsOf(
  { market, month }: Run,
  tso: string,
  weldedPoint: string,
  gates: GateAllocation[],
): PointRows {
  const { days } = month.setting;
  const shippers = groupBy(
    market.shippers.filter((entry) => entry.tso === tso),
    ({ retailer }) => retailer,
  );
  const sums = new Map<string, { shipper: string; contract: string; energy: (Mj | undefined)[] }>();
  for (const { retailer, contract, allocated } of gates.flatMap(({ shares }) => shares)) {
    const translations = shippers.get(retailer);
    let row: ReturnType<typeof sums.get>;
    for (const [index, mj] of allocated.entries()) {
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
