import { z } from 'zod';
import { patterned, text } from './layouts/fields.ts';
import { DATED, Instant } from './time.ts';

export const ROLES = [
  'retailer',
  'distributor',
  'meterOwner',
  'tso',
  'allocationAgent',
  'industryBody',
  'viewer',
] as const;

/** The market operator holds tokens and a role under this name, but is no participant. */
export const OPERATOR = 'operator';

export type Role = (typeof ROLES)[number] | typeof OPERATOR;

/** Those who see every participant's cases. */
export const OVERSEERS: readonly Role[] = [OPERATOR, 'industryBody'];

export const OPERATOR_ONLY = { roles: [OPERATOR], right: 'operations' } as const;

/** Whoever is asking, with the roles held on the day. */
export interface Caller {
  code: string;
  roles: Role[];
}

export const participantCode = (label: string) =>
  patterned(label, 'Char 4', /^[A-Z0-9]{4}$/, 'Give a participant code of four letters or digits.');

export const ParticipantCode = participantCode('Participant Code').schema;

const RoleName = z.enum(ROLES, { error: `Use one of ${ROLES.join(', ')}.` });

const DatedRole = z.preprocess(
  (role) => (typeof role === 'string' ? { role } : role),
  z.strictObject({ role: RoleName, ...DATED }),
);

export const Participant = z.strictObject({
  code: ParticipantCode,
  name: text('Name', 100).schema,
  roles: z.array(DatedRole),
});
export type Participant = z.infer<typeof Participant>;

export const TokenRequest = z.strictObject({
  holder: z.string().max(20).describe('A participant code, or "operator"'),
  label: text('Label', 100).schema.optional(),
});
export type TokenRequest = z.infer<typeof TokenRequest>;

export const TokenView = z.object({
  id: z.string(),
  holder: z.string(),
  label: z.string().nullable(),
  createdAt: Instant,
  revokedAt: Instant.nullable(),
});
export type TokenView = z.infer<typeof TokenView>;

export const IssuedToken = TokenView.extend({ token: z.string().describe('Shown this once') });
export type IssuedToken = z.infer<typeof IssuedToken>;
