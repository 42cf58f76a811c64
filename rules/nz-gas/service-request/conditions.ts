import { type Fault, when } from '../../../schemas/core/faults.ts';
import { NO_ACCESS, REJECT_REASONS } from '../../../schemas/nz-gas/service-request/closure-codes.ts';
import { CANCEL, METER_CATEGORIES, READINGS } from '../../../schemas/nz-gas/service-request/codes.ts';
import { EIEP6_FAULTS } from '../../../schemas/nz-gas/service-request/faults.ts';
import type {
  Eiep6Body,
  Eiep6Request,
  Eiep6Update,
} from '../../../schemas/nz-gas/service-request/messages.ts';
import { ITEMISED_CLOSURE, TEXT_CLOSURE } from '../../../schemas/nz-gas/service-request/updates.ts';

/** What the fields of one message demand of each other. Nothing of the kind holds up a cancellation. */
export function conditionFaults(body: Eiep6Body): Fault[] {
  if ('status' in body) return [...closureFaults(body), ...channelFaults(body)];
  return body.jobType === CANCEL
    ? []
    : [...requestFaults(body), ...detailFaults(body), ...channelFaults(body)];
}

const needs = (lacking: unknown, field: string, cause: string): Fault[] =>
  when(lacking, EIEP6_FAULTS.conditional, field, cause);

function requestFaults(request: Eiep6Request): Fault[] {
  const { emergency, emergencyDetails, startDate, startTime, endDate, endTime } = request;
  const reversed =
    startDate && endDate && `${endDate} ${endTime ?? '24'}` < `${startDate} ${startTime ?? ''}`;
  return [
    ...needs(emergency === 'Y' && !emergencyDetails, 'emergencyDetails', 'the emergency flag is Y'),
    ...needs(startTime && !startDate, 'startDate', 'a start time is given'),
    ...needs(endTime && !endDate, 'endDate', 'an end time is given'),
    ...when(reversed, EIEP6_FAULTS.endsBeforeStart, 'endDate'),
  ];
}

function detailFaults({ details = [], jobType, meteringCategory }: Eiep6Request): Fault[] {
  const recorders = details.flatMap((each) =>
    each.row === 'meter' && (each.componentType === 'M' || each.componentType === 'D')
      ? (each.serialNumber ?? [])
      : [],
  );
  return details.flatMap((detail, index) => {
    const at = (field: string): string => `details[${index}].${field}`;
    if (detail.row === 'loadControl') return [];
    if (detail.row === 'channel') {
      const lacking = !detail.availability && recorders.includes(detail.serialNumber ?? '');
      return needs(lacking, at('availability'), 'the channel’s component is of type M or D');
    }
    const { componentType, meterType, readEndDate } = detail;
    const allowed = meterType && METER_CATEGORIES[meterType];
    return [
      ...needs(componentType === 'M' && !meterType, at('meterType'), 'the component is a meter'),
      ...when(
        allowed && meteringCategory !== undefined && !allowed.includes(meteringCategory),
        EIEP6_FAULTS.meterType,
        at('meterType'),
      ),
      ...needs(
        meterType === 'HHR' && READINGS.includes(jobType) && !readEndDate,
        at('readEndDate'),
        'the job is to read a half hour meter',
      ),
    ];
  });
}

function channelFaults({ details = [] }: Eiep6Body): Fault[] {
  const channels = details.map((each) =>
    each.row === 'channel' && each.serialNumber && each.channelNumber !== undefined
      ? `${each.channelNumber} ${each.serialNumber}`
      : null,
  );
  return channels.flatMap((channel, index) =>
    when(
      channel && channels.indexOf(channel) < index,
      EIEP6_FAULTS.repeatedChannel,
      `details[${index}].channelNumber`,
    ),
  );
}

function closureFaults(update: Eiep6Update): Fault[] {
  const { status, closureCode, additionalInformation } = update;
  const given = (key: string): boolean => update[key as keyof Eiep6Update] !== undefined;
  const begun = [ITEMISED_CLOSURE, TEXT_CLOSURE].map(Object.keys).filter((form) => form.some(given));
  const closes = closureCode !== undefined || begun.length > 0;
  const misplaced =
    closureCode &&
    (closureCode in REJECT_REASONS !== (status === 'RJ') || (closureCode === NO_ACCESS && status !== 'CM'));
  return [
    ...begun
      .flat()
      .flatMap((key) => needs(!given(key), key, 'this form of closure takes all its four fields')),
    ...when(misplaced, EIEP6_FAULTS.codeForStatus, 'closureCode', `${closureCode} with ${status}`),
    ...when(status === 'CM' && !closes, EIEP6_FAULTS.noClosure, 'closureCode'),
    ...when(
      status === 'CN' && !closes && !additionalInformation,
      EIEP6_FAULTS.noReason,
      'additionalInformation',
    ),
  ];
}
