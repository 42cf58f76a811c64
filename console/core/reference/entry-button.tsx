import type { ReactNode } from 'react';
import type { Fault } from '../../../schemas/core/faults.ts';
import type { JsonSchema } from '../api/openapi.ts';
import { ApiError, request } from '../api/request.ts';
import { inWords } from '../format.ts';
import type { Values } from '../ui/values.ts';
import { SaveButton } from './save-button.tsx';

interface EntryButtonProps {
  list: string;
  shape: JsonSchema;
  entries: Values[];
  /** The one to edit. Without it, one is added. */
  standing?: Values;
}

const TAKEN: Fault = {
  code: '',
  field: 'code',
  message: 'There is such an entry already.',
  remedy: 'Edit that one instead.',
};

const spelt = (value: unknown): string =>
  String(value ?? '')
    .trim()
    .toUpperCase();

export function EntryButton({ list, shape, entries, standing }: EntryButtonProps): ReactNode {
  async function save(entry: Values): Promise<string> {
    // The API would silently replace an entry that has the same key, so the form refuses it.
    const isAlike = (other: Values): boolean =>
      (shape['x-key'] ?? ['code']).every((key) => spelt(other[key]) === spelt(entry[key]));
    if (entry.code && !isAlike(standing ?? {}) && entries.some(isAlike)) throw new ApiError(422, [TAKEN]);
    try {
      await request('PATCH', '/v1/market', { [list]: [entry] });
      return 'The reference data has a new version.';
    } catch (error) {
      if (!(error instanceof ApiError)) throw error;
      throw new ApiError(
        error.status,
        error.faults.map((found) => ({ ...found, field: found.field?.split(/[.[]/)[2] ?? null })),
      );
    }
  }

  const title = `${standing ? 'Edit' : 'Add an entry'}: ${inWords(list).toLowerCase()}`;
  return (
    <SaveButton title={title} list={list} shape={shape} standing={standing} save={save}>
      Saving changes the entry with the same codes and start date. Nothing is removed: give it an end date. A
      setting left blank takes its standard value.
    </SaveButton>
  );
}
