import { optional } from '../../../schemas/core/layouts/field.ts';
import type { IcpView } from '../../../schemas/nz-gas/registry/api.ts';
import { CANCEL, JOB_TYPES } from '../../../schemas/nz-gas/service-request/codes.ts';
import { jobType } from '../../../schemas/nz-gas/service-request/fields.ts';
import type { RequestCase } from '../../core/service-request/request.ts';
import {
  type Asked,
  type AskedFields,
  filled,
  leading,
  only,
  type Wording,
  without,
} from '../../core/ui/asked.ts';
import type { MessageForm } from '../../core/ui/message-button.tsx';
import { byName } from '../../core/ui/options.ts';
import type { Values } from '../../core/ui/values.ts';
import { fieldsOf, pathOf, withMeterRow } from './fields.ts';

const JOB = {
  jobType: { ask: 'Job', codes: byName(Object.entries(JOB_TYPES).filter(([code]) => code !== CANCEL)) },
  number: { ask: 'Your number', hint: 'One that you have not used' },
};
const CUSTOMER = {
  contactName: {},
  phoneHome: {},
  medicalRestriction: {},
  responsibilityAdvised: { value: 'N' },
};

const AGREED: Asked = {
  ...optional(jobType),
  codes: undefined,
  ask: 'Agreed job code',
  hint: 'In place of the job, if a service level names it',
};

function known({ address, distributor, meterOwner }: IcpView, type: 'SVFAULT' | 'SVREQST'): object {
  return {
    recipient: (type === 'SVREQST' && meterOwner) || distributor,
    network: distributor,
    addressUnit: address?.unit,
    addressNumber: address?.number,
    addressStreet: address?.street,
    addressSuburb: address?.suburb,
    addressTown: address?.town,
    addressRegion: address?.region,
    addressPostCode: address?.postCode,
    propertyName: address?.propertyName,
  };
}

function raising(
  type: 'SVFAULT' | 'SVREQST',
  at: IcpView | undefined,
  first: Wording,
): Omit<MessageForm, 'label' | 'lead'> {
  const fields: AskedFields = { agreed: AGREED, ...without(fieldsOf(type), ['icp']) };
  return {
    path: pathOf(type),
    given: { icp: at?.icp },
    fields: leading(filled(fields, at && known(at, type)), first),
    bodyOf: ({ agreed, ...values }) => withMeterRow({ ...values, jobType: agreed ?? values.jobType }),
  };
}

export function faultReport(at: IcpView): MessageForm {
  return {
    label: 'Report a fault',
    lead: `It goes to ${at.distributor}, with the register’s address. Only the two of you can read it.`,
    ...raising('SVFAULT', at, {
      ...JOB,
      additionalInformation: {},
      emergency: { value: 'N' },
      emergencyDetails: {},
      ...CUSTOMER,
    }),
  };
}

/** `providers` and `networks` are participants' names by their codes. */
export function jobRequest(
  at: IcpView | undefined,
  providers: Record<string, string>,
  networks: Record<string, string>,
): MessageForm {
  const where = { network: { codes: networks }, addressNumber: {}, addressStreet: {}, addressTown: {} };
  return {
    label: at ? 'Request a job' : 'Request a job with no ICP',
    lead: `${at ? 'It carries the register’s address' : 'For a site that is not in the register'}. Only you and the provider can read it.`,
    ...raising('SVREQST', at, {
      ...JOB,
      recipient: { ask: 'Provider', codes: providers },
      ...(!at && where),
      endDate: { hint: 'Otherwise the service level applies' },
      additionalInformation: {},
      ...CUSTOMER,
    }),
  };
}

/** The request again, with the job type CCL. */
export function cancellation(
  { protocol, provider, number, point }: RequestCase,
  raised: Values,
): MessageForm {
  const type = protocol === 'fault' ? 'SVFAULT' : 'SVREQST';
  const again = { network: {}, responsibilityAdvised: {}, emergency: {} };
  const fields = fieldsOf(type);
  return {
    label: 'Cancel the request',
    lead: `It stays open until ${provider} answers, who may have done the work already.`,
    path: pathOf(type),
    given: { recipient: provider, number, icp: point, jobType: CANCEL },
    fields: {
      ...only(fields, { additionalInformation: { ask: 'Reason' } }),
      ...leading(filled(only(fields, again), raised), {}),
    },
  };
}
