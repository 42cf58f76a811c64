import type { ReactNode } from 'react';
import { Link } from 'wouter';
import type { EnquiryView } from '../../../schemas/au-gas/discovery/api.ts';
import { ADDRESS } from '../../../schemas/au-gas/registry/details.ts';
import type { Region } from '../../../schemas/au-gas/registry/regions.ts';
import { useGet } from '../../core/api/queries.ts';
import { type Listing, withQuery } from '../../core/api/request.ts';
import { factsOf, showValue } from '../../core/format.ts';
import { Card, Facts } from '../../core/ui/page.tsx';
import { FaultList, Loaded } from '../../core/ui/states.tsx';
import { Table } from '../../core/ui/table.tsx';
import type { Values } from '../../core/ui/values.ts';
import { mirnHref, regionPath } from '../registry/paths.ts';

const addressOf = (match: Values): string =>
  Object.keys(ADDRESS)
    .flatMap((key) => match[key] ?? [])
    .join(' ');

/** Fetches the stored answer, so a late verdict still shows and reloading the page sends no second enquiry. */
export function Answer({ region, messageId }: { region: Region; messageId: string }): ReactNode {
  const query = useGet<Listing<EnquiryView>>(
    withQuery(`${regionPath(region)}/discovery/enquiries`, { messageId }),
  );
  const link = ({ mirn }: Values): ReactNode => (
    <Link href={mirnHref({ region, mirn: String(mirn) })}>{String(mirn)}</Link>
  );
  return (
    <Loaded query={query}>
      {({ items: [enquiry] }) => {
        if (!enquiry) return <p className="muted">There is no answer in this market yet.</p>;
        const [first, second] = enquiry.matches;
        if (!first) return <FaultList faults={enquiry.errors} />;
        const { mirn: _, additionalDataToFollow: __, ...told } = first;
        const standing = Object.entries(told).filter(([key]) => !(key in ADDRESS));
        return second ? (
          <Card title="Several match. Ask by MIRN for one’s standing data" flush>
            <Table
              rows={enquiry.matches}
              keyOf={({ mirn }) => String(mirn)}
              columns={[
                { title: 'MIRN', kind: 'code', cell: link },
                { title: 'Checksum', cell: ({ checksum }) => showValue(checksum) },
                { title: 'Meter', cell: ({ meterNumber }) => showValue(meterNumber) },
                { title: 'Address', cell: addressOf },
              ]}
            />
          </Card>
        ) : (
          <Card title="Standing data">
            <Facts
              of={[
                ['MIRN', link(first)],
                ['Address', addressOf(first)],
                ...factsOf(Object.fromEntries(standing)),
              ]}
            />
          </Card>
        );
      }}
    </Loaded>
  );
}
