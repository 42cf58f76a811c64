import { z } from 'zod';
import { Company } from '../../core/access/api.ts';
import { text } from '../../core/layouts/fields.ts';
import { PAGING } from '../../core/paging.ts';
import { Instant, IsoDate } from '../../core/time.ts';
import { STATIC_LISTS } from './tables.ts';

export const AuditType = z.enum(['dataChange', 'userEvent', 'supervisorEvent', 'giepEvent', 'queueEvent']);

/** What a search may ask for, besides any other value that a record has been stored with. */
export const AUDIT_VALUES = {
  category: [
    ...STATIC_LISTS,
    'access',
    'agents',
    'files',
    'notifications',
    'preferences',
    'settings',
    'transfers',
    'users',
  ],
  action: [
    ...['insert', 'update', 'delete', 'disable', 'assign', 'remove'],
    ...['logon', 'logoff', 'logonDenied', 'changePassword', 'resetPassword'],
    ...['upload', 'rejection', 'transfer', 'download', 'notification'],
  ],
};

export const AuditRecord = z.object({
  id: z.string(),
  at: Instant,
  participant: z.string(),
  user: z.string().nullable(),
  by: z.string(),
  summary: z.string(),
  type: AuditType,
  category: z.string().describe('A table, such as lossFactorCodes, or users, agents or access'),
  action: z.string().describe('Such as insert, update, delete, logon, logoff or logonDenied'),
  details: z.record(z.string(), z.unknown()),
});
export type AuditRecord = z.infer<typeof AuditRecord>;

export const AuditSearch = z.strictObject({
  type: AuditType.optional(),
  category: text('Category', 40).schema.optional(),
  action: text('Action', 40).schema.optional(),
  participant: Company.optional(),
  user: text('User', 60)
    .schema.overwrite((logon) => String(logon).toLowerCase())
    .optional()
    .describe('A logon'),
  from: IsoDate.optional(),
  to: IsoDate.optional(),
  format: z.enum(['json', 'csv']).optional().describe('A CSV file holds every page'),
  limit: PAGING.limit,
  after: z
    .string()
    .regex(/^\d{1,13}-[A-Z]-\d{1,15}$/, { error: 'Give an id as Linepack gave it.' })
    .optional()
    .describe('Where the last page ended'),
});
export type AuditSearch = z.infer<typeof AuditSearch>;
