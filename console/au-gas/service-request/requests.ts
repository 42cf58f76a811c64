import type { ReadView } from '../../../schemas/au-gas/registry/api.ts';
import { ADDRESS } from '../../../schemas/au-gas/registry/details.ts';
import type { Region } from '../../../schemas/au-gas/registry/regions.ts';
import type { Job, RequestNeed } from '../../../schemas/au-gas/service-request/jobs.ts';
import { ORDER_REQUEST } from '../../../schemas/au-gas/service-request/orders.ts';
import { READ_REQUEST, VERIFY_REQUEST } from '../../../schemas/au-gas/service-request/reads.ts';
import { participantCode } from '../../../schemas/core/participants.ts';
import {
  type AskedFields,
  leading,
  needing,
  only,
  type Wording,
  without,
  worded,
} from '../../core/ui/asked.ts';
import type { MessageForm } from '../../core/ui/message-button.tsx';
import { byName } from '../../core/ui/options.ts';
import { type AtMirn, named, regionPath } from '../registry/paths.ts';
import { JOBS } from './jobs.ts';

export const pathOf = (region: Region, step: string): string =>
  `${regionPath(region)}/service-requests/${step}`;

const NUMBER = { ask: 'Your number', hint: 'One that you have not used' };
const WANTED = { ask: 'Wanted on', needed: true };
const TIME = { hint: 'Such as 09:30:00+08:00' };

const NEEDS: Record<RequestNeed, Wording> = {
  address: { houseNumber: {}, ...needing('streetName'), streetType: {}, ...needing('suburb', 'postcode') },
  contact: needing('contactFamilyName', 'phoneNumber'),
  comments: needing('comments'),
  characterisation: needing('characterisation'),
  load: needing('hourlyLoad'),
  pressure: needing('inletPressure'),
  licence: needing('licenceNumber', 'cocNumber'),
};

const ORDER = worded(
  without(ORDER_REQUEST.fields, ['actionType', 'mirn', 'checksum', 'accessedAt', 'processedAt']),
  {
    preferredTime: TIME,
    inletPressure: { ask: 'Inlet pressure (kPa)' },
  },
);

/** An order for one of some jobs, which asks for what the chosen job needs. */
function order(
  region: Region,
  offers: (job: Job) => boolean,
  where: AskedFields,
  address: boolean,
): Omit<MessageForm, 'label' | 'lead'> | undefined {
  const jobs = Object.entries(JOBS[region] ?? {}).filter(([, job]) => job.by !== 'network' && offers(job));
  if (jobs.length === 0) return undefined;
  const codes = byName(jobs.map(([code, { name }]) => [code, name]));
  const first = only(ORDER, { job: { codes }, number: NUMBER, preferredDate: WANTED });
  const rest = without(ORDER, [...Object.keys(first), 'state', ...(address ? [] : Object.keys(ADDRESS))]);
  const fieldsFor = (code: string): AskedFields => {
    const needs = (JOBS[region]?.[code]?.request ?? []).map((need) => NEEDS[need]);
    return leading(
      rest,
      Object.assign({}, address && NEEDS.address, { accessDetails: {}, comments: {} }, ...needs),
    );
  };
  return {
    path: pathOf(region, 'orders'),
    fields: { ...first, ...where },
    following: { choice: 'job', fields: fieldsFor },
  };
}

export function orderAt(at: AtMirn, isCurrent: boolean): MessageForm | undefined {
  const offers = ({ by, request }: Job): boolean =>
    (isCurrent || by === 'any') && !request?.includes('address');
  const form = order(at.region, offers, {}, false);
  const lead = 'It goes to the MIRN’s network operator. Only the two of you can read it.';
  return form && { ...form, label: 'Raise a service order', lead, given: named(at) };
}

export function orderByAddress(region: Region, networks: Record<string, string>): MessageForm | undefined {
  const to = { ...participantCode('To'), ask: 'Network operator', codes: networks };
  const form = order(region, ({ byAddress }) => Boolean(byAddress), { to }, true);
  const lead = 'For a site that has no MIRN yet. Order any other work from its MIRN’s page.';
  return form && { ...form, label: 'Order by address', lead, given: { state: region.toUpperCase() } };
}

export function specialRead(at: AtMirn): MessageForm {
  return {
    label: 'Ask for a special read',
    lead: `The read goes to the MIRN’s current retailer.${at.region === 'wa' ? ' Give two business days of notice.' : ''}`,
    path: pathOf(at.region, 'special-reads'),
    given: named(at),
    fields: only(READ_REQUEST.fields, {
      reason: {},
      number: NUMBER,
      preferredDate: WANTED,
      accessDetails: {},
      preferredTime: { ...TIME, folded: true },
    }),
  };
}

export function verification(at: AtMirn, last: ReadView): MessageForm {
  return {
    label: 'Verify a read',
    lead: 'The network operator checks a read that the register has. The latest is filled in.',
    path: pathOf(at.region, 'verifications'),
    given: named(at),
    fields: leading(without(VERIFY_REQUEST.fields, ['mirn', 'checksum']), {
      investigation: { ask: 'Reason' },
      number: NUMBER,
      readDate: { value: last.currentReadDate },
      index: { value: last.currentIndex },
      description: {},
    }),
  };
}
