import { checksumOf } from '../../../schemas/au-gas/registry/checksum.ts';
import { type CancelledOrder, type MovedSite, ROLR_FILES } from '../../../schemas/au-gas/rolr/files.ts';
import { OPERATOR } from '../../../schemas/core/participants.ts';
import { gboIdOf } from '../registry/participants.ts';
import { type Issuing, type Section, sectionOf } from './sections.ts';
import { type Point, ROWS } from './site-rows.ts';

type SiteFile = keyof typeof ROWS;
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
    return { mirn, checksum: checksumOf(mirn), failed, lastResort, site, orders: orders.get(mirn) ?? [] };
  });
  return types.flatMap((type) => {
    const { from, to } = ROLR_FILES[type];
    const addressing = { type, from: parties[from] ?? OPERATOR, to: parties[to] ?? OPERATOR };
    return sectionOf(issuing, addressing, () =>
      points.flatMap((point): object[] => ROWS[type](point, issuing)),
    );
  });
}
