import fc from 'fast-check';

export const lines = (...rows) => `${rows.join('\r\n')}\r\n`;

export const icpNumbered = (n) => `${String(n).padStart(10, '0')}XXCCC`;

/** EIEP1's own example row, with the units that its charge implies. Its month is July 2000. */
export function eiep1Row(changes = {}) {
  const cells = {
    icp: '0123456789XXCCC',
    start: '17/06/2000',
    end: '15/07/2000',
    description: 'Small commercial',
    unit: 'kWh',
    units: '123456',
    status: 'RD',
    bus: 'ALB0331',
    distributor: 'NETA',
    spare: '',
    tariff: 'S1V-004',
    rate: '0.0457',
    kind: 'V',
    days: '29',
    charge: '5641.94',
    month: '200007',
    customer: '52875624',
    consumer: '7856258713',
    invoiced: '15/07/2000',
    invoice: '654321AB',
  };
  return ['DET', ...Object.values({ ...cells, ...changes })].join(',');
}

export function eiep1(
  rows,
  { type = 'ICPMMAB', status = 'I', utility = 'G', to = 'NETA', count = rows.length } = {},
) {
  const run = '02/08/2000,17:32:02,123287695677';
  return lines(
    `HDR,${type},RETA,RETA,${to},${run},${count},01/07/2000,31/07/2000,200007,${utility},${status}`,
    ...rows,
  );
}

export const UUID = 'c7d90f3a-d62b-4923-95c4-4aef120d831e';

/** A plan with the rates of EIEP14B's example. */
export const EIEP14B_CSV = lines(
  `HDR,PRCSCHD,1,RETA,RETA,ANY,2026-05-22T12:23:45+12:00,,${UUID},19,E,I,0000128513TRC45,C-12,`,
  'RETAILER,RETA,RETA,Retailer A',
  'ATTRIBUTE,AT_home,ANZSIC,,,000000,',
  'ATTRIBUTE,AT_CUT,DISCONNECTION_FEE_VOLUNTARY,,120,$,"A visit, by day"',
  'ATTRIBUTE,AT_OLD,TARIFF_END_DATE,2026-05-31,,,',
  'ATTRIBUTE,AT_NEW,TARIFF_START_DATE,2026-06-01,,,',
  'SCHEDULE,SC_LATE,1,21:00,24:00,,',
  'SCHEDULE,SC_EARLY,1,00:00,07:00,,',
  'SCHEDULE,SC_DAY,1,07:00,21:00,,',
  'TARIFFTYPE,TT_FIXED,Daily charge,F,Day,B,,,',
  'TARIFFTYPE,TT_DAY,Day,V,kWh,X,UN-24,SC_DAY,',
  'TARIFFTYPE,TT_NIGHT,Night,V,kWh,X,UN-24 CN-16,SC_EARLY SC_LATE,',
  'TARIFFREGION,TR_ALL,Wellington',
  'NETWORK,CKHK,CPK0331CKHK,RSU,LCC1',
  'CUSTOMER,Homes,AT_CUT AT_HOME',
  'PLAN,PRSU,Cheap nights,2025-11-15,,,N,',
  'TARIFF,FIXED,TR_ALL,TT_FIXED,2.15,AT_OLD',
  'TARIFF,FIXED,TR_ALL,TT_FIXED,2.27,AT_NEW',
  'TARIFF,DAY,TR_ALL,TT_DAY,0.2855,',
  'TARIFF,NIGHT,TR_ALL,TT_NIGHT,0.2138,',
);

export const DEFAULT_FILE = lines(
  'HDR,RETRD,,RETA,,GICX,02/04/2014,09:30:00,1,2,01/04/2014,01/04/2014,G,I',
  'DET,0000000001XXCCC,Customer 12~Customer 13,041234567,,,,,,,12,Main Street,,Te Aro,Wellington,6011,,15/01/2012,Y,MDV,12,34,,,,,20/03/2014,01234,A,Side gate; key 4,Dog,01200,20/02/2014,E,20/03/2014,01234,A',
  `DET,0000000002XXCCC,The Occupier${','.repeat(15)}25/03/2014${','.repeat(19)}`,
);

/** Files for one report month. A row is its ICP's number and its units, which are charged at a dollar. */
export const monthOfFiles = fc.array(
  fc.record({
    status: fc.constantFrom('I', 'R', 'X', 'X'),
    rows: fc.array(fc.tuple(fc.integer({ min: 1, max: 4 }), fc.integer({ min: 1, max: 9999 })), {
      minLength: 1,
      maxLength: 4,
    }),
  }),
  { minLength: 1, maxLength: 8, size: 'max' },
);

export function fileOf({ status, rows }, options) {
  const details = rows.map(([icp, units]) =>
    eiep1Row({ icp: icpNumbered(icp), units, rate: 1, charge: units }),
  );
  return eiep1(details, { status, ...options });
}

/** The month as a ledger with a page for each ICP. Gives its rows, sorted, and which files it took. */
export function modelOf(files, variant) {
  let pages = null;
  const taken = files.map(({ status, rows }) => {
    if (pages ? status === 'I' && !variant : status === 'X') return false;
    if (!pages || status === 'R' || variant === 'reconciliation') pages = {};
    if (status === 'X') for (const [icp] of rows) pages[icp] = [];
    for (const [icp, units] of rows) pages[icp] = [...(pages[icp] ?? []), `${icpNumbered(icp)} ${units}`];
    return true;
  });
  return {
    taken,
    held: Object.values(pages ?? {})
      .flat()
      .sort(),
  };
}
