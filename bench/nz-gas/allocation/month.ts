import { zipSync } from 'fflate';
import { writeRows } from '../../../rules/core/files/csv.ts';
import { daysOf } from '../../../rules/core/time/months.ts';
import { makeIcp } from '../../../rules/nz-gas/registry/checksum.ts';
import { dateToCell } from '../../../schemas/core/layouts/date-cells.ts';
import { toGj } from '../../../schemas/nz-gas/allocation/energy.ts';

export const PERIOD = '2025-07';

const NATIONAL = { gates: 110, retailers: 12, dailyIcps: 500, dynamicProfiles: 730 };

export interface BenchMonth {
  market: object;
  files: { sender: string; name: string; bytes: Buffer }[];
  resultRows: number;
}

/** A month of some times the national size, in which every retailer has groups 4 and 6 at every gate. */
export function monthOfSize(times: number): BenchMonth {
  const gates = Array.from(
    { length: NATIONAL.gates * times },
    (_, index) => `G${String(index).padStart(7, '0')}`,
  );
  const retailers = Array.from(
    { length: NATIONAL.retailers },
    (_, index) => `RT${String(index).padStart(2, '0')}`,
  );
  const days = daysOf(PERIOD).map(dateToCell);
  let seed = 1;
  const megajoules = (from: number, to: number): bigint => {
    seed = (seed * 48_271) % 2_147_483_647;
    return BigInt(from + (seed % (to - from)));
  };

  const pairs = retailers.flatMap((_, round) =>
    gates.map((gate, index) => ({ gate, retailer: retailers[(round + index) % retailers.length] ?? '' })),
  );
  const lead = ({ gate, retailer }: (typeof pairs)[number]): string[] => [
    'DET',
    dateToCell(PERIOD),
    retailer,
    gate,
    'NETA',
  ];
  const rows = {
    GAS040: pairs.flatMap((pair) =>
      ['4', '6'].map((group) => [...lead(pair), group, '', toGj(megajoules(400_000, 1_600_000)), '100']),
    ),
    GAS050: pairs
      .slice(0, NATIONAL.dailyIcps * times)
      .flatMap((pair, index) =>
        days.map((day) => [
          ...lead(pair),
          '1',
          'XTOU',
          '',
          makeIcp(index, 'BN'),
          day,
          toGj(megajoules(20_000, 80_000)),
        ]),
      ),
    GAS060: pairs
      .slice(0, NATIONAL.dynamicProfiles * times)
      .flatMap((pair) =>
        days.map((day) => [...lead(pair), '5', 'D001', '', day, toGj(megajoules(5000, 15_000)), '1', '75']),
      ),
  };
  const files = Object.entries(rows).flatMap(([type, all]) =>
    retailers.map((sender) => {
      const own = all.filter((row) => row[2] === sender);
      const header = ['HDR', type, sender, sender, 'ALLA', '01/08/2025', '09:00:00', String(own.length)];
      return {
        sender,
        name: `${sender}_G_ALLA_${type}_202507_20250801_090000.TXT`,
        bytes: Buffer.from(writeRows([header, ...own])),
      };
    }),
  );
  const reports = gates.map((gate) => {
    const injected = days.map(() => megajoules(900_000, 1_300_000));
    const row = (first: string, mj: bigint): string[] => [first, ...Array(7).fill(''), toGj(mj)];
    const body = [
      ...days.map((day, index) => row(day, injected[index] ?? 0n)),
      row(
        'Totals',
        injected.reduce((a, b) => a + b),
      ),
    ];
    return [`${gate}.csv`, Buffer.from(writeRows([['Daily Delivery Report'], [`WP ID: ${gate}`], ...body]))];
  });

  const participant = (code: string, role: string): object => ({ code, name: code, roles: [role] });
  return {
    market: {
      participants: [
        participant('NETA', 'distributor'),
        participant('TSOA', 'tso'),
        participant('GICX', 'industryBody'),
        ...retailers.map((code) => participant(code, 'retailer')),
      ],
      gasGates: gates.map((code) => ({ code, name: code, type: 'GN', network: 'NETA', tso: 'TSOA' })),
      annualFactors: gates.map((gasGate, index) => ({ gasGate, aufg: '1.0125', g1m: index % 10 === 0 })),
      profiles: [{ code: 'D001', retailers }],
      trading: pairs.map(({ gate, retailer }) => ({ gasGate: gate, retailer })),
      contracts: retailers.map((retailer, index) => ({
        id: String(1100 + index),
        retailer,
        tso: 'TSOA',
        level: 'default',
      })),
    },
    files: [
      { sender: 'TSOA', name: 'deliveries.zip', bytes: Buffer.from(zipSync(Object.fromEntries(reports))) },
      ...files,
    ],
    resultRows: rows.GAS040.length * days.length + rows.GAS050.length + rows.GAS060.length,
  };
}
