import type { CancelledOrder, FileType, MovedSite } from '../../../schemas/au-gas/rolr/files.ts';
import type * as LAYOUTS from '../../../schemas/au-gas/rolr/layouts.ts';
import type { RecordOf, Table } from '../../../schemas/core/layouts/layout.ts';
import { extractOf, viewOfStanding } from '../registry/views.ts';
import type { Issuing } from './sections.ts';

type Rows<T extends Table> = Partial<RecordOf<T['fields']>>[];

/** A moved MIRN, with the columns that most files have. The retailers go by their GBO ids. */
export interface Point {
  mirn: string;
  checksum: number;
  failed: string;
  lastResort: string;
  site: MovedSite;
  orders: CancelledOrder[];
}

const YES_NO = new Map<unknown, 'Y' | 'N'>([
  [true, 'Y'],
  [false, 'N'],
]);

const hasMeter = ({ details }: MovedSite): boolean => details.meterStatus !== 'No meter';

const transferred = ({ mirn, checksum, failed, lastResort, site: { standing } }: Point): object[] => [
  { mirn, checksum, failed, lastResort, status: standing.status, movedOn: standing.effectiveOn },
];

/** The rows that one MIRN has in each file. Fields are named one by one, which is several times quicker than spreading. */
export const ROWS = {
  T970: ({ mirn, checksum, lastResort, site: { standing, details, T900 } }): Rows<typeof LAYOUTS.T970> => {
    // Neither figure may be null, and only South Australia's basic meters have them.
    const [baseLoad, heatingRate] = [standing.baseLoad ?? '0', standing.heatingRate ?? '0'];
    return [
      Object.assign({ mirn, checksum, baseLoad, heatingRate }, T900 ?? details.address, { lastResort }),
    ];
  },
  T980: transferred,
  T1000: ({ mirn, checksum, site }): Rows<typeof LAYOUTS.T1000> => {
    const { standing, details } = site;
    const metered = hasMeter(site) ? site : undefined;
    return [
      {
        mirn,
        checksum,
        distributionTariff: details.distributionTariff,
        transmissionZone: standing.gasZone.slice(0, 2),
        heatingValueZone: standing.gasZone.slice(2),
        customerCharacterisation: details.customerCharacterisation,
        classification: details.customerClassification,
        threshold: details.customerClassification === 'RES' ? undefined : details.consumptionThreshold,
        status: standing.status,
        meterStatus: details.meterStatus,
        meterNumber: metered?.details.meterNumber,
        pressureCorrectionFactor: metered?.details.pressureCorrectionFactor,
        supplyPoint: metered && (standing.meterType === 'Basic' ? 'B' : 'I'),
        readOn: metered?.lastRead?.to,
        nextScheduledReadDate: metered?.details.nextScheduledReadDate,
        readFrequency: metered?.details.readFrequency,
        telemetry: YES_NO.get(metered?.details.communicationEquipment),
      },
    ];
  },
  T1005: ({ mirn, checksum, site }): Rows<typeof LAYOUTS.T1005> => {
    if (!hasMeter(site)) return [{ mirn, checksum }];
    const {
      meterNumber,
      meterTypeSizeCode: meterSize,
      readingDayNumber,
      accessDetails: access,
      meterPosition,
    } = site.details;
    const [index, readOn] = [site.lastRead?.index ?? undefined, site.lastRead?.to];
    return [
      { mirn, checksum, meterNumber, meterSize, index, readOn, readingDayNumber, access, meterPosition },
    ];
  },
  'T1005-NO-METER': ({ mirn, checksum, site }) => (hasMeter(site) ? [] : [{ mirn, checksum }]),
  T1010: ({ site: { T1010 }, lastResort }) => (T1010 ? [{ ...T1010, lastResort }] : []),
  T1050: ({ checksum, site, orders }): Rows<typeof LAYOUTS.T1050> =>
    orders.map((order) => ({ ...order, checksum, ...site.details.address })),
  T1060: ({ mirn, checksum, lastResort, site: { standing, inherited } }): Rows<typeof LAYOUTS.T1060> => {
    if (inherited) return [];
    const { status, commissionedOn } = standing;
    const [baseLoad, heatingRate] = [standing.baseLoad ?? 'NULL', standing.heatingRate ?? 'NULL'];
    const subNetwork = standing.gasZone.slice(0, 4);
    return [
      { mirn, checksum, baseLoad, heatingRate, subNetwork, status, lastResort, role: 'USER', commissionedOn },
    ];
  },
  'PROV-ROLR-TFR': transferred,
  'PROV-BSD': ({ site: { standing } }, issuing) => [extractOf(issuing, viewOfStanding(issuing, standing))],
} satisfies Partial<Record<FileType, (point: Point, issuing: Issuing) => object[]>>;
