import type { MirnView } from '../../../schemas/au-gas/registry/api.ts';
import { ADDRESS } from '../../../schemas/au-gas/registry/details.ts';
import { type ClosureNeed, NO_ACCESS } from '../../../schemas/au-gas/service-request/jobs.ts';
import { ORDER_RESPONSE } from '../../../schemas/au-gas/service-request/orders.ts';
import { oneOf, text } from '../../../schemas/core/layouts/fields.ts';
import type { IsoDate } from '../../../schemas/core/time.ts';
import type { RequestCase } from '../../core/service-request/request.ts';
import {
  type Asked,
  type AskedFields,
  leading,
  needing,
  only,
  type Wording,
  without,
} from '../../core/ui/asked.ts';
import type { MessageForm } from '../../core/ui/message-button.tsx';
import type { Values } from '../../core/ui/values.ts';
import { JOBS } from './jobs.ts';

const ENDINGS = { DONE: 'The work is done', ACCESS: 'There was no access', NOT: 'It cannot be done' };

const NEEDS: Record<ClosureNeed, Wording> = {
  removedMeter: { ...needing('removedMeter'), removedIndex: {} },
  newMeter: { newMeter: {}, newIndex: {}, pressureCorrectionFactor: {}, meterTypeSizeCode: {} },
  readingDay: { nextScheduledReadDate: {}, readingDayNumber: {} },
  position: needing('meterPosition'),
  index: { currentIndex: {} },
};

const UNASKED = [
  'responseType',
  'job',
  'number',
  'providerReference',
  'preferredDate',
  'preferredTime',
  'attemptedOn',
  'code1',
  'code2',
  'code3',
  'events',
  ...Object.keys(ADDRESS),
];

/** The codes have no legend, and a market may set its own, so they are typed unless there is only one. */
function codesAmong(published: string): Asked {
  const hint = published
    ? `Published: ${published.replaceAll(' ', ', ')}`
    : 'None is published. Write it like 10-22';
  return {
    ...text('Codes', 8),
    ask: 'Completion code',
    hint,
    value: /^[\d-]+$/.test(published) ? published : '',
  };
}

/** The questions of a service order's closure, which depend on how it ended. */
export function closure(
  { market, job: code, point, wantedOn }: RequestCase,
  site: MirnView | undefined,
  today: IsoDate,
): Pick<MessageForm, 'fields' | 'following' | 'bodyOf'> {
  const job = JOBS[market]?.[code];
  const fields: AskedFields = ORDER_RESPONSE.fields;
  const needs = (job?.closure ?? []).map((need) => NEEDS[need]);
  const standing = market === 'wa' && {
    distributionTariff: { needed: true, value: site?.details?.distributionTariff },
    transmissionZone: { needed: true, value: site?.gasZone.slice(0, 2) },
    heatingValueZone: { needed: true, value: site?.gasZone.slice(2) },
  };
  const done = Object.assign(
    { completedOn: { needed: true, value: today } },
    !point && { mirn: {}, checksum: {} },
    standing,
    ...needs,
  );
  if (done.removedMeter) done.removedMeter = { ...done.removedMeter, value: site?.details?.meterNumber };
  const notes = { notes: { needed: true, ask: 'What happened' } };
  const byEnding: Record<string, AskedFields> = {
    DONE: {
      doneCodes: codesAmong(job?.completed ?? ''),
      ...leading(without(fields, [...UNASKED, ...(point ? ['mirn', 'checksum'] : [])]), done),
    },
    ACCESS: only(fields, {
      attemptedOn: { needed: true, value: today },
      preferredDate: { ask: 'Booked for', value: wantedOn },
      ...notes,
    }),
    NOT: { failedCodes: codesAmong(job?.notDone.trim() ?? ''), ...only(fields, notes) },
  };
  return {
    fields: { ending: { ...oneOf('Outcome', ENDINGS), ask: 'Outcome', value: 'DONE' } },
    following: { choice: 'ending', fields: (ending) => byEnding[ending] ?? {} },
    bodyOf({ ending, doneCodes, failedCodes, ...values }: Values) {
      const codes = ending === 'ACCESS' ? NO_ACCESS : String(doneCodes ?? failedCodes ?? '');
      const [code1, code2, code3] = codes.trim().split(/[\s-]+/);
      return { ...values, code1, code2, code3 };
    },
  };
}
