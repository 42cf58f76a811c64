import type { ReactNode } from 'react';
import { MAINTAINED_CODE_TYPES } from '../../../schemas/nz-gas/registry/reference.ts';
import {
  ENTRY_KEYS,
  type OperatorList,
  STATIC_TABLES,
  tablePath,
} from '../../../schemas/nz-gas/static/tables.ts';
import { useBodySchema } from '../../core/api/openapi.ts';
import { request, withQuery } from '../../core/api/request.ts';
import { useToday } from '../../core/api/session.ts';
import { SaveButton } from '../../core/reference/save-button.tsx';
import { ConfirmButton } from '../../core/ui/dialog.tsx';
import type { Values } from '../../core/ui/values.ts';

/** SD-010, SD-020 and SD-060: adds an entry or, given one, replaces or deletes it. */
export function OperatorEntry({ list, entry }: { list: OperatorList; entry: Values | undefined }): ReactNode {
  const path = tablePath(list);
  const shape = useBodySchema('post', path);
  const today = useToday('nz');
  const isFixed =
    entry && list === 'staticCodes' && !MAINTAINED_CODE_TYPES.some((type) => type === entry.type);
  if (!shape || isFixed) return null;

  const save = (saved: Values): Promise<string> =>
    request('POST', path, saved).then(() => 'The entry is saved.');
  function remove(): Promise<string> {
    const { type, code, from } = entry as Record<string, string | undefined>;
    return request('DELETE', withQuery(path, { type, code, from })).then(() => 'The entry is deleted.');
  }
  return (
    <>
      <SaveButton
        title={entry ? `Edit ${entry.code}` : `Add to the ${STATIC_TABLES[list].title}`}
        list={list}
        shape={shape}
        standing={entry}
        defaults={{ from: today }}
        save={save}
      >
        Saving changes any entry with the same code and start date.
      </SaveButton>
      {Boolean(entry?.changed) && list in ENTRY_KEYS && (
        <ConfirmButton label="Delete" title={`Delete ${entry?.code}`} act={remove}>
          Events that have the code keep it.
        </ConfirmButton>
      )}
    </>
  );
}
