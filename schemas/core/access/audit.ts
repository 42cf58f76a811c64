import { z } from 'zod';
import { STATIC_LISTS } from '../../nz-gas/static/tables.ts';
import { text } from '../layouts/fields.ts';
import { PAGING } from '../paging.ts';
import { Instant, IsoDate } from '../time.ts';
import { Company } from './api.ts';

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

/** How QU-040 classes a record. */
export const AuditFacts = z.object({
  type: AuditType,
  category: z.string().describe('A table, such as lossFactorCodes, or users, agents or access'),
  action: z.string().describe('Such as insert, update, delete, logon, logoff or logonDenied'),
  details: z.record(z.string(), z.unknown()),
});
export type AuditFacts = z.infer<typeof AuditFacts>;

export type AuditEntry = AuditFacts & { summary: string };

/** Whose record it is, who made it and when. */
export interface Actor {
  at: Date;
  company: string;
  /** In words. */
  by: string;
  /** Null for a token or a file. */
  logon: string | null;
}

export const AuditRecord = z.object({
  id: z.string(),
  at: Instant,
  participant: z.string(),
  user: z.string().nullable(),
  by: z.string(),
  summary: z.string(),
  ...AuditFacts.shape,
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
