import {
  type CancelledOrder,
  type FileType,
  type MovedSite,
  ROLR_FILES,
} from '../../schemas/au-rolr/files.ts';
import type * as LAYOUTS from '../../schemas/au-rolr/layouts.ts';
import type { RecordOf } from '../../schemas/layouts/layout.ts';
import type { Table } from '../../schemas/layouts/table.ts';
import { OPERATOR } from '../../schemas/participants.ts';
import { checksumOf } from '../au-registry/checksum.ts';
import { gboIdOf } from '../au-registry/participants.ts';
import { extractOf, viewOfStanding } from '../au-registry/views.ts';
import { type Issuing, type Section, sectionOf } from './sections.ts';

type Rows<T extends Table> = Partial<RecordOf<T['fields']>>[];

/** A moved MIRN, with the columns that most files have. The retailers go by their GBO ids. */
interface Point extends MovedSite {
  key: { mirn: string; checksum: number };
  failed: string;
  lastResort: string;
  orders: CancelledOrder[];
}

const hasMeter = ({ details }: Point): boolean => details.meterStatus !== 'No meter';

const transferred = ({ key: { mirn, checksum }, standing, failed, lastResort }: Point): object[] => [
  { mirn, checksum, failed, lastResort, status: standing.status, movedOn: standing.effectiveOn },
];

/** The rows that one MIRN has in each file. */
const ROWS = {
  T970: ({ key, standing, details, T900, lastResort }): Rows<typeof LAYOUTS.T970> => [
    // Neither figure may be null, and only South Australia's basic meters have them.
    {
      baseLoad: standing.baseLoad ?? '0',
      heatingRate: standing.heatingRate ?? '0',
      ...key,
      ...(T900 ?? details.address),
      lastResort,
    },
  ],
  T980: transferred,
  T1000: (point): Rows<typeof LAYOUTS.T1000> => {
    const { key, standing, details, lastRead } = point;
    const site = {
      status: standing.status,
      transmissionZone: standing.gasZone.slice(0, 2),
      heatingValueZone: standing.gasZone.slice(2),
      distributionTariff: details.distributionTariff,
      customerCharacterisation: details.customerCharacterisation,
      meterStatus: details.meterStatus,
      ...key,
    };
    if (!hasMeter(point)) return [site];
    return [
      { supplyPoint: standing.meterType === 'Basic' ? 'B' : 'I', readOn: lastRead?.to, ...details, ...site },
    ];
  },
  T1005: (point): Rows<typeof LAYOUTS.T1005> => {
    const { key, details, lastRead } = point;
    return [
      hasMeter(point)
        ? { index: lastRead?.index ?? undefined, readOn: lastRead?.to, ...key, ...details }
        : key,
    ];
  },
  'T1005-NO-METER': (point) => (hasMeter(point) ? [] : [point.key]),
  T1010: ({ T1010, lastResort }) => (T1010 ? [{ ...T1010, lastResort }] : []),
  T1050: ({ key, details, orders }): Rows<typeof LAYOUTS.T1050> =>
    orders.map((order) => ({ ...order, ...key, ...details.address })),
  T1060: ({ key, standing, inherited, lastResort }): Rows<typeof LAYOUTS.T1060> => {
    if (inherited) return [];
    const { baseLoad, heatingRate, gasZone, status, commissionedOn } = standing;
    const figures = { baseLoad: baseLoad ?? 'NULL', heatingRate: heatingRate ?? 'NULL' };
    return [
      {
        ...key,
        ...figures,
        subNetwork: gasZone.slice(0, 4),
        status,
        lastResort,
        role: 'USER',
        commissionedOn,
      },
    ];
  },
  'PROV-ROLR-TFR': transferred,
  'PROV-BSD': ({ standing }, issuing) => [extractOf(issuing, viewOfStanding(issuing, standing))],
} satisfies Partial<Record<FileType, (point: Point, issuing: Issuing) => object[]>>;

export type SiteFile = keyof typeof ROWS;
export const SITE_FILES = Object.keys(ROWS) as SiteFile[];

export interface Wanted {
  types: SiteFile[];
  /** By MIRN. */
  orders: ReadonlyMap<string, CancelledOrder[]>;
}

/** The sections for some MIRNs that share their network and their retailer of last resort. */
export function siteSections(
  issuing: Issuing,
  page: [MovedSite, ...MovedSite[]],
  { types, orders }: Wanted,
): Section[] {
  const { network, retailer } = page[0].standing;
  const parties: Record<string, string> = { network, lastResort: retailer, failed: issuing.terms.failed };
  const [failed, lastResort] = [gboIdOf(issuing, issuing.terms.failed), gboIdOf(issuing, retailer)];
  const points = page.map((site): Point => {
    const { mirn } = site.standing;
    return {
      key: { mirn, checksum: checksumOf(mirn) },
      failed,
      lastResort,
      orders: orders.get(mirn) ?? [],
      ...site,
    };
  });
  return types.flatMap((type) => {
    const { from, to } = ROLR_FILES[type];
    const addressing = { type, from: parties[from] ?? OPERATOR, to: parties[to] ?? OPERATOR };
    return sectionOf(issuing, addressing, () =>
      points.flatMap((point): object[] => ROWS[type](point, issuing)),
    );
  });
}
