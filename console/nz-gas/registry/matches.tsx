import type { ReactNode } from 'react';
import { Link } from 'wouter';
import type { IcpMatch } from '../../../schemas/nz-gas/registry/api.ts';
import { Empty } from '../../core/ui/states.tsx';
import { Table } from '../../core/ui/table.tsx';

export function Matches({ items, hrefOf }: { items: IcpMatch[]; hrefOf(icp: string): string }): ReactNode {
  return (
    <Table
      rows={items}
      keyOf={({ icp }) => icp}
      empty="No ICP matches. Try fewer words."
      columns={[
        { title: 'ICP', kind: 'code', cell: ({ icp }) => <Link href={hrefOf(icp)}>{icp}</Link> },
        { title: 'Address', cell: ({ address }) => address },
        { title: 'Meter', cell: ({ meterIdentifier }) => meterIdentifier },
        { title: 'Retailer', cell: ({ retailer }) => retailer },
        { title: 'Status', cell: ({ status }) => status },
      ]}
    />
  );
}

export function NearMatches(): ReactNode {
  return <Empty>Nothing matched as typed, so these are near matches.</Empty>;
}
