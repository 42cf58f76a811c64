import { z } from 'zod';
import { text } from '../layouts/fields.ts';
import { PAGING, SerialId } from '../paging.ts';
import { OPERATOR, ParticipantView, ROLES_HELD, RoleName } from '../participants.ts';
import { Instant, IsoDate } from '../time.ts';
import { PASSWORD_LENGTH, RIGHTS } from './rights.ts';

export const Right = z.enum(Object.keys(RIGHTS) as (keyof typeof RIGHTS)[]);
export type Right = z.infer<typeof Right>;

/** The person behind a request from the console. */
export interface User {
  id: number;
  company: string;
  logon: string;
  name: string;
  /** For the company that they are acting for. */
  rights: Right[];
  mustChangePassword: boolean;
}

const companyError = 'Give a participant code, or "operator".';
export const Company = z
  .string({ error: companyError })
  .trim()
  .regex(/^([a-z0-9]{4}|operator)$/i, { error: companyError })
  .overwrite((code) => (code.length > 4 ? OPERATOR : code.toUpperCase()));

const logonError = 'Give 1 to 60 letters, digits, dots, dashes or @.';
const Logon = z
  .string({ error: logonError })
  .trim()
  .toLowerCase()
  .regex(/^[\w.@+-]{1,60}$/, { error: logonError });

/** Any text. Its rules are checked apart from its form, so that no fault ever quotes it. */
const Password = z
  .string({ error: 'Give the password.' })
  .describe(`${PASSWORD_LENGTH.least} to ${PASSWORD_LENGTH.most} characters`);

const Name = text('Name', 100).schema;
const Rights = z
  .array(Right)
  .max(10)
  .overwrite((rights) => [...new Set(rights)]);

export const SignIn = z.strictObject({ company: Company, logon: Logon, password: Password });
export type SignIn = z.infer<typeof SignIn>;

export const SandboxSignIn = z.strictObject({ company: Company });

export const SignInOptions = z.object({
  demoCompanies: z.array(ParticipantView).describe('Empty outside a sandbox'),
});
export type SignInOptions = z.infer<typeof SignInOptions>;

export const PasswordChange = z.strictObject({ currentPassword: Password, password: Password });
export type PasswordChange = z.infer<typeof PasswordChange>;

export const ActingFor = z.strictObject({ actingFor: Company });

export const SessionView = z.object({
  name: z.string(),
  logon: z.string(),
  company: z.string(),
  actingFor: z.string(),
  ...ROLES_HELD,
  rolesEverHeld: z.array(RoleName).describe('With the trading roles that have ended'),
  rolesEverHeldByMarket: z.record(z.string(), z.array(RoleName)),
  rights: z.array(Right),
  principals: z.array(z.string()).describe('The other companies that this logon may act for'),
  mustChangePassword: z.boolean(),
  sandbox: z.boolean(),
  csrfToken: z.string().describe('Send it as X-CSRF-Token with every change'),
});
export type SessionView = z.infer<typeof SessionView>;

export const Me = z.object({
  code: z.string(),
  ...ROLES_HELD,
  sandbox: z.boolean(),
  now: Instant,
  today: IsoDate,
});
export type Me = z.infer<typeof Me>;

export const CompanyParams = z.object({ company: Company });
export const UserParams = CompanyParams.extend({ id: SerialId });

export const NewUser = z.strictObject({ logon: Logon, name: Name, rights: Rights.default([]) });
export type NewUser = z.infer<typeof NewUser>;

export const UserChange = z.strictObject({
  name: Name.optional(),
  rights: Rights.optional(),
  disabled: z.literal(true, { error: 'To enable a logon, reset its password.' }).optional(),
});
export type UserChange = z.infer<typeof UserChange>;

export const UserView = z.object({
  id: z.string(),
  logon: z.string(),
  name: z.string(),
  rights: z.array(Right),
  disabled: z.boolean(),
  locked: z.boolean().describe('For now, after failed attempts'),
});
export type UserView = z.infer<typeof UserView>;

export const UserWithPassword = UserView.extend({
  temporaryPassword: z.string().describe('Shown this once'),
});
export type UserWithPassword = z.infer<typeof UserWithPassword>;

export const NewAgent = z.strictObject({
  company: Company,
  logon: Logon,
  rights: z
    .array(Right.exclude(['supervisor']))
    .max(10)
    .default([]),
});
export type NewAgent = z.infer<typeof NewAgent>;

export const AgentView = z.object({
  id: z.string(),
  company: z.string(),
  logon: z.string(),
  rights: z.array(Right),
});
export type AgentView = z.infer<typeof AgentView>;

export const AuditQuery = z.strictObject(PAGING);

export const AuditView = z.object({ id: z.string(), at: Instant, by: z.string(), action: z.string() });
export type AuditView = z.infer<typeof AuditView>;
