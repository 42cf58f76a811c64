import { z } from 'zod';
import { patterned, text } from './layouts/fields.ts';
import type { MarketRoles, Role } from './roles.ts';
import { DATED, Instant } from './time.ts';

/** The market operator holds tokens and a role under this name, but is no participant. */
export const OPERATOR = 'operator';

export type { Role };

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

/** Any name. `participantIn` takes only those that the markets have. */
export const RoleName = z.string({ error: 'Give the name of a role.' }) as z.ZodType<Role, string>;

export const ROLES_HELD = {
  roles: z.array(RoleName).describe('Those held today in any of the store’s markets'),
  rolesByMarket: z.record(z.string(), z.array(RoleName)).describe('Those held today in each, by its id'),
};

function datedRole(role: z.ZodType<Role, string>, market: z.ZodType<string>) {
  return z.preprocess(
    (given) => (typeof given === 'string' ? { role: given } : given),
    z.strictObject({
      role,
      market: market.optional().describe('Left out, the role holds in all the store’s markets'),
      ...DATED,
    }),
  );
}

/** Who changed an entry of the reference data, and when. */
export const Stamp = z.strictObject({ at: Instant, by: z.string().max(200) });
export type Stamp = z.infer<typeof Stamp>;

export const CHANGED = { changed: Stamp.optional().describe('Its last change. Linepack sets it') };

export const Participant = z.strictObject({
  code: ParticipantCode,
  name: text('Name', 100).schema,
  roles: z.array(datedRole(RoleName, z.string())),
  phone: text('Telephone Number', 30).schema.optional(),
  fax: text('Facsimile Number', 30).schema.optional(),
  email: z.email({ error: 'Give an e-mail address.' }).max(100).optional(),
  physicalAddress: text('Physical Address', 100).schema.optional(),
  postalAddress: text('Postal Address', 100).schema.optional(),
  fileCertified: z.boolean().optional(),
  zipFiles: z.boolean().optional(),
  ftpUserName: z
    .string()
    .regex(/^[a-z0-9_.-]{1,12}$/, { error: 'Give 1 to 12 lower-case letters, digits, dots or dashes.' })
    .optional(),
  // It holds no role before it starts or after it ceases.
  ...DATED,
  ...CHANGED,
});
export type Participant = z.infer<typeof Participant>;

type Markets = readonly (MarketRoles & { id: string })[];

const oneOf = <Name extends string>(names: Name[]): z.ZodType<Name, string> =>
  z.enum([...new Set(names)], { error: `Use one of ${[...new Set(names)].join(', ')}.` });

/** A participant whose roles are those that these markets have. */
export function participantIn(markets: Markets): typeof Participant {
  const role = datedRole(oneOf(markets.flatMap(({ roles }) => roles)), oneOf(markets.map(({ id }) => id)));
  const checked = role.superRefine(({ role, market }, context) => {
    const roles = markets.find(({ id }) => id === market)?.roles;
    if (roles && !roles.includes(role))
      context.addIssue({
        code: 'custom',
        path: ['role'],
        input: role,
        message: `${market} has no such role. Use one of ${roles.join(', ')}.`,
      });
  });
  return Participant.extend({ roles: z.array(checked) });
}

/** A participant as any caller may know it, with today's roles. */
export const ParticipantView = z.object({ code: z.string(), name: z.string(), ...ROLES_HELD });
export type ParticipantView = z.infer<typeof ParticipantView>;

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
