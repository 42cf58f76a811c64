import type { ReactNode } from 'react';
import { CODE_TABLES, type CodeList } from '../../../schemas/nz-gas/static/owned-codes.ts';
import { tablePath } from '../../../schemas/nz-gas/static/tables.ts';
import { request } from '../../core/api/request.ts';
import { useToday, useViewer } from '../../core/api/session.ts';
import { filled, only, within, without } from '../../core/ui/asked.ts';
import { DeclaredFields } from '../../core/ui/declared-fields.tsx';
import { ConfirmButton, FormButton } from '../../core/ui/dialog.tsx';
import type { Values } from '../../core/ui/values.ts';

/** SD-030 to SD-050: adds one of the viewer's own codes or, given an entry, changes or deletes it. */
export function OwnCode({ list, entry }: { list: CodeList; entry: Values | undefined }): ReactNode {
  const owner = useViewer().actingFor;
  const today = useToday('nz');
  const { row, title } = CODE_TABLES[list];
  const asked = filled(
    only(row.fields, { code: {}, description: {}, from: {}, to: {} }),
    entry ?? { from: today },
  );
  const fields = <DeclaredFields fields={within('changes[0]', without(asked, entry ? ['code'] : []))} />;

  const send = (change: Values, done: string): Promise<string> =>
    request('POST', tablePath(list), { changes: [{ ...change, owner }] }).then(() => done);
  const typedIn = ({ changes }: Values): Values => (changes as Values[] | undefined)?.[0] ?? {};

  if (!entry)
    return (
      <FormButton
        className="primary"
        label="Add a code"
        title={`Add to your ${title}`}
        submit="Save"
        onSubmit={(values) => send(typedIn(values), 'The code is added.')}
      >
        <p className="muted">Once you have any code in this table, each new event must use one of them.</p>
        {fields}
      </FormButton>
    );

  const key = { code: entry.code, from: entry.from };
  function change(values: Values): Promise<string> {
    const { from, ...typed } = typedIn(values);
    const blanks = { description: null, to: null };
    return send(
      { ...blanks, ...typed, ...key, newFrom: from === key.from ? undefined : from },
      'The code is changed.',
    );
  }
  return (
    <>
      <FormButton className="small" label="Edit" title={`Edit ${entry.code}`} submit="Save" onSubmit={change}>
        <p className="muted">Once it has started and been used, only its end date may change.</p>
        {fields}
      </FormButton>
      <ConfirmButton
        label="Delete"
        title={`Delete ${entry.code}`}
        act={() => send({ ...key, delete: 'Y' }, 'The code is deleted.')}
      >
        A code that has been used cannot be deleted. Give it an end date instead.
      </ConfirmButton>
    </>
  );
}
