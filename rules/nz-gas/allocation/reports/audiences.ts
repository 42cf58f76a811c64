import type { Role } from '../../../../schemas/core/participants.ts';
import { INDUSTRY_BODY, WEBSITE } from '../../../../schemas/nz-gas/allocation/codes.ts';
import { distinct, groupBy } from '../../../core/lists.ts';
import { holdsOn, inForce } from '../../../core/time/dates.ts';
import { holdersIn, holdersOf } from '../../roles.ts';
import { type Address, dateOf, type Occasion } from './draft.ts';

/** A recipient, and the rows that it may see. */
export interface Reader extends Address {
  sees(retailer: string, gate: { network: string }): boolean;
}

export const PUBLIC: Address = { to: WEBSITE };

/** The gates that are exempt from publication on the report's date, or were when they closed. */
export function exemptGates(occasion: Occasion): Set<string> {
  const entries = occasion.refData.gasGates.map(({ to: _, ...gate }) => gate);
  const gates = [...groupBy(entries, ({ code }) => code).values()];
  const exempt = gates.filter((dated) => (inForce(dated, dateOf(occasion)) ?? dated[0]).publicationExempt);
  return new Set(exempt.map(([{ code }]) => code));
}

export function industryBody(occasion: Occasion): Address {
  const recipients = holdersOf(occasion.refData, 'industryBody', dateOf(occasion));
  return { to: INDUSTRY_BODY, recipients: recipients.length > 0 ? recipients : [INDUSTRY_BODY] };
}

/** Every retailer of the month in question, and any other that has figures in it. */
export function retailers(occasion: Occasion, involved: string[]): string[] {
  return distinct([...holdersIn(occasion.refData, 'retailer', occasion.period), ...involved]).sort();
}

export function ownRows(retailer: string): Reader {
  return { to: retailer, about: retailer, sees: (whose) => whose === retailer };
}

/** The month's holders of a role that some retailer has consented to, with those retailers. Consent counts on the report's date. */
export function consentedTo(occasion: Occasion, role: Role): { to: string; consenting: Set<string> }[] {
  const today = dateOf(occasion);
  const consents = occasion.refData.consents.filter((consent) => holdsOn(consent, today));
  return holdersIn(occasion.refData, role, occasion.period)
    .map((to) => ({
      to,
      consenting: new Set(
        consents.filter(({ recipient }) => recipient === to).map(({ retailer }) => retailer),
      ),
    }))
    .filter(({ consenting }) => consenting.size > 0);
}

/** A participant that reads in two roles gets one file, with what either may see. */
export function oneEach(readers: Reader[]): Reader[] {
  return [...groupBy(readers, ({ to }) => to)].map(([to, roles]) =>
    roles.length === 1
      ? roles[0]
      : { to, sees: (retailer, gate) => roles.some(({ sees }) => sees(retailer, gate)) },
  );
}

export function distributors(occasion: Occasion): Reader[] {
  return consentedTo(occasion, 'distributor').map(({ to, consenting }) => ({
    to,
    sees: (retailer, { network }) => network === to && consenting.has(retailer),
  }));
}
