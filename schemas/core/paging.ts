import { z } from 'zod';

const idError = 'Give an id as Linepack gave it.';

/** A serial id. It is a string in JSON and a number inside. */
export const SerialId = z
  .string({ error: idError })
  .regex(/^\d{1,15}$/, { error: idError })
  .transform(Number);

export const PAGING = {
  limit: z.coerce.number({ error: 'Give a number from 1 to 1000.' }).int().min(1).max(1000).default(100),
  after: SerialId.optional().describe('Where the last page ended'),
};

export interface Paging {
  limit: number;
  after?: number | undefined;
}

export interface Page<T> {
  items: T[];
  /** The `after` of the next page, if there is one. */
  after: number | null;
}

export const pageOf = <S extends z.ZodType>(item: S) =>
  z.object({ items: z.array(item), next: z.string().nullable().describe('The path of the next page') });

export const listOf = <S extends z.ZodType>(item: S) => z.object({ items: z.array(item) });

export const IdParams = z.object({ id: SerialId });
