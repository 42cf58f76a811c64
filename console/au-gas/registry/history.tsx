import type { ReactNode } from 'react';
import { Link } from 'wouter';
import type { PeriodView, ReadView } from '../../../schemas/au-gas/registry/api.ts';
import {
  CHANGE_REASONS,
  type ChangeReason,
  READ_TYPES,
  type ReadType,
} from '../../../schemas/au-gas/registry/codes.ts';
import { useGet } from '../../core/api/queries.ts';
import { isWithheld } from '../../core/api/request.ts';
import { showDate, showInstant, showNumber } from '../../core/format.ts';
import { useFilters } from '../../core/ui/filters.tsx';
import { ListTable } from '../../core/ui/list-table.tsx';
import { Card } from '../../core/ui/page.tsx';
import { type AtMirn, mirnPath } from './paths.ts';
import { ReadButton } from './read-button.tsx';

export function History({ at }: { at: AtMirn }): ReactNode {
  const filters = useFilters();
  const path = `${mirnPath(at)}/history`;
  if (isWithheld(useGet(path).error)) return null;
  return (
    <Card
      title="History"
      actions={
        <a href={`${path}?format=csv`} download>
          Download PROV-HSD
        </a>
      }
      flush
    >
      <ListTable<PeriodView>
        path={path}
        arrange={(items) => items.toReversed()}
        keyOf={({ from }) => from}
        empty="No day of its history is yours yet."
        columns={[
          {
            title: 'From',
            kind: 'code',
            cell: ({ from }) => <Link href={filters.with({ on: from })}>{showDate(from)}</Link>,
          },
          { title: 'To', kind: 'code', cell: ({ to }) => showDate(to) },
          { title: 'Change', cell: ({ reason }) => CHANGE_REASONS[reason as ChangeReason] },
          { title: 'Status', cell: ({ status }) => status },
          { title: 'Retailer', cell: ({ retailer }) => retailer },
          { title: 'Gas zone', cell: ({ gasZone }) => gasZone },
          { title: 'Meter', cell: ({ meterType }) => meterType },
          {
            title: 'Recorded',
            cell: ({ recordedAt, changedBy }) => `${showInstant(recordedAt, at.region)} by ${changedBy}`,
          },
        ]}
      />
    </Card>
  );
}

export function Reads({ at, enters }: { at: AtMirn; enters: boolean }): ReactNode {
  const path = `${mirnPath(at)}/reads`;
  if (isWithheld(useGet(path).error)) return null;
  return (
    <Card title="Reads" actions={enters && <ReadButton className="small" at={at} />} flush>
      <ListTable<ReadView>
        path={path}
        arrange={(items) => items.toReversed()}
        empty="There are no reads to show."
        columns={[
          { title: 'Read on', kind: 'code', cell: ({ currentReadDate }) => showDate(currentReadDate) },
          {
            title: 'Previous read',
            kind: 'code',
            cell: ({ previousReadDate }) => showDate(previousReadDate),
          },
          { title: 'Type', cell: ({ type }) => READ_TYPES[type as ReadType] },
          {
            title: 'Received',
            kind: 'code',
            cell: ({ receivedAt }) => showInstant(receivedAt, at.region),
          },
          { title: 'Index', kind: 'number', cell: ({ currentIndex }) => currentIndex },
          { title: 'Energy (MJ)', kind: 'number', cell: ({ energy }) => showNumber(energy) },
        ]}
      />
    </Card>
  );
}
