import { type Fault, fault, when } from '../../../schemas/core/faults.ts';
import type { Role } from '../../../schemas/core/participants.ts';
import { type ServiceRequest, subjectOf } from '../../../schemas/core/service-request/request.ts';
import { REGISTRY_FAULTS } from '../../../schemas/nz-gas/registry/faults.ts';
import { DISCONNECTIONS, JOB_TYPES } from '../../../schemas/nz-gas/service-request/codes.ts';
import { EIEP6_FAULTS, EIEP6_WARNINGS } from '../../../schemas/nz-gas/service-request/faults.ts';
import {
  EIEP6_FILES,
  type Eiep6Body,
  type Eiep6Request,
} from '../../../schemas/nz-gas/service-request/messages.ts';
import { isAgreedJob } from '../../core/service-request/service-levels.ts';
import { holdsRole } from '../roles.ts';
import type { Eiep6Step } from './parties.ts';

/** Holds a new request against the register and the reference data. */
export function referenceFaults(step: Eiep6Step<Eiep6Request>, asked: ServiceRequest): Fault[] {
  const { type, body, refData, isIcp, numberUsed } = step;
  const holding = (field: string, code: string | undefined, roles: Role[]): Fault[] =>
    !code || roles.some((role) => holdsRole(refData, code, role, asked.raisedOn))
      ? []
      : [fault(REGISTRY_FAULTS.wrongRole, field, `it needs a ${roles.join(' or ')}`)];
  const addressee = body.receivedOnBehalfOf ? 'receivedOnBehalfOf' : 'recipient';
  return [
    ...when(numberUsed, EIEP6_FAULTS.numberUsed, 'number'),
    ...when(body.icp && !isIcp, REGISTRY_FAULTS.unknownIcp, 'icp', body.icp),
    ...holding(addressee, asked.provider, EIEP6_FILES[type].recipients),
    ...holding('network', body.network, ['distributor']),
    ...holding('trader', body.trader, ['retailer']),
    ...jobTypeFaults(step, asked),
  ];
}

export function jobTypeFaults({ body: { jobType }, refData }: Eiep6Step, request: ServiceRequest): Fault[] {
  const known = jobType in JOB_TYPES || isAgreedJob({ ...request, job: jobType }, refData);
  return when(!known, EIEP6_FAULTS.unknownJobType, 'jobType');
}

/** What looks wrong in a message about a request, and refuses nothing. */
export function doubtsOf({ icp, number, disconnectionMethod }: Eiep6Body, request: ServiceRequest): Fault[] {
  const { subject, requester, job } = request;
  const elsewhere = icp && icp !== subject && subject !== subjectOf(undefined, requester, number);
  // A job type that the parties have agreed may be a disconnection, for all that Linepack knows.
  const needless = disconnectionMethod && job in JOB_TYPES && !DISCONNECTIONS.includes(job);
  return [
    ...when(elsewhere, EIEP6_WARNINGS.otherIcp, 'icp'),
    ...when(needless, EIEP6_WARNINGS.notDisconnection, 'disconnectionMethod'),
  ];
}
