import { B2B_EVENTS, COMMON_EVENTS } from '../../../schemas/au-gas/asexml/events.ts';
import type { Site } from '../../../schemas/au-gas/registry/site.ts';
import { REQUEST_EVENTS as EVENTS } from '../../../schemas/au-gas/service-request/events.ts';
import type { Job, RequestNeed } from '../../../schemas/au-gas/service-request/jobs.ts';
import type { OrderRequest } from '../../../schemas/au-gas/service-request/orders.ts';
import { type Fault, fault, when } from '../../../schemas/core/faults.ts';
import { addDays } from '../../core/time/dates.ts';
import { standingOn, timelineOf } from '../registry/history.ts';
import { type AuStep, invalidIf, missing } from './step.ts';
import { latestRemovalDay } from './wa-terms.ts';

type OrderStep = AuStep<OrderRequest>;

/** After this many days without gas, a WA reconnection needs a gas fitter. */
const LONG_DISCONNECTED = 730;

/** WA cl 105(4), 117(4) and 125. A retailer is told nothing more of a MIRN that is not its own. */
export function siteFaults(step: OrderStep, { by, leaves }: Job, site: Site): Fault[] {
  const { body, sender, today, region } = step;
  const { network, retailer, status } = standingOn(site, today);
  if (body.to && body.to !== network) return [fault(B2B_EVENTS.notResponsible, 'to')];
  if (by === 'current' && retailer !== sender)
    return [fault(B2B_EVENTS.notResponsible, 'mirn', `only its current retailer may order ${body.job}`)];
  const isWa = region === 'wa';
  const reconnects = isWa && leaves?.status === 'Commissioned';
  const connected = timelineOf(site.history).findLastIndex((each) => each.status === 'Commissioned');
  const cutOffOn = timelineOf(site.history)[connected + 1]?.effectiveOn ?? today;
  const latest = latestRemovalDay(step);
  return [
    ...invalidIf(status === 'Deregistered', 'mirn', 'it has been permanently removed'),
    ...invalidIf(reconnects && status === 'Commissioned', 'job', 'the MIRN is not disconnected'),
    ...(reconnects && addDays(cutOffOn, LONG_DISCONNECTED) < today
      ? [...NEEDS.load(step), ...NEEDS.licence(step)]
      : []),
    ...invalidIf(
      isWa && leaves?.status === 'Deregistered' && (body.preferredDate ?? today) > latest,
      'preferredDate',
      `a removal can be booked no later than ${latest}`,
    ),
  ];
}

/** A new connection has no MIRN yet, or one that the register will not have until its meter is fixed. */
export function addressFaults(step: OrderStep, { byAddress }: Job): Fault[] {
  const { body, refData, region } = step;
  if (!byAddress || (body.mirn && body.job === 'DFC'))
    return [
      body.mirn
        ? fault(B2B_EVENTS.notResponsible, 'mirn', `${body.mirn} is not in the register`)
        : fault(EVENTS.noMirn, 'mirn'),
    ];
  if (!body.to) return missing(body, ['to'], 'name the network operator');
  const serves = refData.gasZones.some((zone) => zone.region === region && zone.network === body.to);
  return [
    ...(body.mirn ? [] : NEEDS.address(step)),
    ...when(!serves, EVENTS.outsideArea, 'to'),
    ...when(
      serves && body.state && body.state !== region.toUpperCase(),
      EVENTS.outsideArea,
      'state',
      body.state,
    ),
  ];
}

export function contentFaults(step: OrderStep, { request = [] }: Job): Fault[] {
  const { job, inletPressure, hourlyLoad, mirn } = step.body;
  const needs = request.filter((need) => need !== 'address' || mirn);
  return [
    ...needs.flatMap((need) => NEEDS[need](step)),
    ...when(
      job === 'MRF' && inletPressure && Number(hourlyLoad) !== 1,
      EVENTS.load,
      'hourlyLoad',
      'with a pressure it must be 1',
    ),
  ];
}

const NEEDS: Record<RequestNeed, (step: OrderStep) => Fault[]> = {
  address: ({ body }) =>
    missing(body, ['streetName', 'suburb', 'state', 'postcode'], 'the order needs an address'),
  // In SA a plumber's or builder's details in the comments will do.
  contact: ({ body, region }) =>
    region === 'sa' && body.comments
      ? []
      : missing(body, ['contactFamilyName', 'phoneNumber'], 'this job needs a contact'),
  comments: ({ body }) => when(!body.comments, COMMON_EVENTS.missing, 'comments', 'say what is wanted'),
  characterisation: ({ body }) => when(!body.characterisation, EVENTS.characterisation, 'characterisation'),
  load: ({ body }) => when(!body.hourlyLoad, EVENTS.load, 'hourlyLoad'),
  pressure: ({ body }) => when(!body.inletPressure, EVENTS.pressure, 'inletPressure'),
  licence: ({ body }) =>
    (['licenceNumber', 'cocNumber'] as const).flatMap((field) => when(!body[field], EVENTS.licence, field)),
};
