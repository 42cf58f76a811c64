import { oneOf } from '../../../schemas/core/layouts/fields.ts';
import { CLOSURE_CODES, REJECT_REASONS } from '../../../schemas/nz-gas/service-request/closure-codes.ts';
import { CANCEL, JOB_STATUSES } from '../../../schemas/nz-gas/service-request/codes.ts';
import { ITEMISED_CLOSURE, TEXT_CLOSURE } from '../../../schemas/nz-gas/service-request/updates.ts';
import { dateAt, timeAt } from '../../core/format.ts';
import type { RequestCase } from '../../core/service-request/request.ts';
import { leading, needing, only, type Wording, without } from '../../core/ui/asked.ts';
import type { MessageForm } from '../../core/ui/message-button.tsx';
import { fieldsOf, pathOf, withMeterRow } from './fields.ts';

const CLOSURES: Record<string, Wording> = {
  CODE: { closureCode: { needed: true, codes: CLOSURE_CODES } },
  TEXT: needing(...Object.keys(TEXT_CLOSURE)),
  ITEMS: needing(...Object.keys(ITEMISED_CLOSURE)),
};
const CLOSURE_KEYS = Object.values(CLOSURES).flatMap(Object.keys);

const { DS, OS, SP, SW, RS } = JOB_STATUSES;
const REASON = { additionalInformation: { ask: 'Reason', needed: true } };
const UNANSWERED = { codes: { '': 'Choose…', Y: 'Yes', N: 'No' } };

/** What the provider might send next, likeliest first. */
export function updates(request: RequestCase, now: string): (MessageForm | false)[] {
  const { protocol, stage, cancelling, requester, number, point, job, providerReference } = request;
  const isFault = protocol === 'fault';
  const type = isFault ? 'RESFLT' : 'SVUPDATE';
  const fields = fieldsOf(type);
  const always: Wording = {
    jobId: { ask: 'Your job ID', value: providerReference },
    // Every SVUPDATE must have them.
    ...(!isFault && { powerOn: UNANSWERED, mainSwitchOn: UNANSWERED }),
    statusDate: { ask: 'On', value: dateAt(now, 'nz') },
    statusTime: { ask: 'At', value: timeAt(now, 'nz') },
  };
  const update = (label: string, lead: string, given: object, own: Wording): MessageForm => ({
    label,
    lead,
    path: pathOf(type),
    given: { recipient: requester, number, icp: point, jobType: job, ...given },
    fields: only(fields, { ...own, ...always, additionalInformation: own.additionalInformation ?? {} }),
  });

  const ways: Record<string, string> = {
    CODE: 'A code',
    TEXT: 'Words',
    ...(isFault && { ITEMS: 'Itemised codes' }),
  };
  const rest = without(fields, [...CLOSURE_KEYS, 'recipient', 'number', 'icp', 'jobType', 'status']);
  const closure: MessageForm = {
    ...update(
      'Close the request',
      'Say what was done, or that there was no access. This ends the request.',
      { status: 'CM' },
      {},
    ),
    fields: { way: { ...oneOf('Closure', ways), ask: 'Close with', value: 'CODE' } },
    following: {
      choice: 'way',
      fields: (way) => ({
        ...only(fields, CLOSURES[way] ?? {}),
        ...leading(rest, { ...always, additionalInformation: {} }),
      }),
    },
    bodyOf: ({ way: _, ...values }) => withMeterRow(values),
  };

  const isNew = stage === 'sent';
  return [
    cancelling &&
      update(
        'Confirm the cancellation',
        'The request ends with no work done.',
        { status: 'CN' },
        { additionalInformation: { ...REASON.additionalInformation, value: 'Cancelled as asked' } },
      ),
    cancelling &&
      update(
        'Refuse the cancellation',
        'The request goes on, under its first deadlines.',
        { status: 'RJ', jobType: CANCEL },
        REASON,
      ),
    isNew && update('Accept', `${requester} is told that you will do the work.`, { status: 'AC' }, {}),
    isNew &&
      update(
        'Reject',
        'This ends the request.',
        { status: 'RJ' },
        { closureCode: { ask: 'Reason', needed: true, codes: REJECT_REASONS } },
      ),
    update('Report progress', 'The request stays open.', {}, { status: { codes: { DS, OS, SP, SW, RS } } }),
    closure,
  ];
}
