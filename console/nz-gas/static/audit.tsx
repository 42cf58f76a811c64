import type { ReactNode } from 'react';
import { OVERSEERS } from '../../../schemas/core/participants.ts';
import { type AuditRecord, AuditType } from '../../../schemas/nz-gas/static/audit.ts';
import { withQuery } from '../../core/api/request.ts';
import { useViewer } from '../../core/api/session.ts';
import { inWords, showInstant } from '../../core/format.ts';
import { type FilterFields, FilterForm, useFormFilters } from '../../core/ui/filter-form.tsx';
import { ListTable } from '../../core/ui/list-table.tsx';
import { optionsOf } from '../../core/ui/options.ts';
import { Card } from '../../core/ui/page.tsx';

const PATH = '/v1/nz/audit';

/** A function, as `inWords` is given the markets’ acronyms only after this module has loaded. */
const fieldsOf = (): FilterFields => ({
  type: { label: 'Type', options: { '': 'Any', ...optionsOf(AuditType.options, inWords) } },
  category: { label: 'Category' },
  action: { label: 'Action' },
  user: { label: 'Logon' },
  from: { label: 'From', type: 'date' },
  to: { label: 'To', type: 'date' },
});

/** QU-040 */
export function AuditSearch(): ReactNode {
  const seesAll = useViewer().is(...OVERSEERS);
  const fields = seesAll ? { participant: { label: 'Participant' }, ...fieldsOf() } : fieldsOf();
  const criteria = useFormFilters(fields);
  const download = (
    <a className="button small" href={withQuery(PATH, { ...criteria, after: null, format: 'csv' })} download>
      Download every match
    </a>
  );
  return (
    <Card title="Audit records" actions={download} flush>
      <FilterForm fields={fields} />
      <ListTable<AuditRecord>
        path={PATH}
        criteria={{ ...criteria, limit: 25 }}
        paged
        empty="No record matches."
        columns={[
          { title: 'When', kind: 'code', cell: ({ at }) => showInstant(at, 'nz') },
          seesAll && { title: 'Participant', kind: 'code', cell: ({ participant }) => participant },
          { title: 'Who', cell: ({ by }) => by },
          { title: 'Category', kind: 'code', cell: ({ category }) => category },
          { title: 'Action', kind: 'code', cell: ({ action }) => action },
          { title: 'What', cell: ({ summary }) => summary },
        ]}
      />
    </Card>
  );
}
