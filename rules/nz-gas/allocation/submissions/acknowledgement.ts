import type { Mail } from '../../../../schemas/core/files.ts';
import { writeRecord } from '../../../../schemas/core/layouts/layout.ts';
import type { Acknowledging, Answered } from '../../../../schemas/core/messages.ts';
import { ACKNOWLEDGEMENT, ACKNOWLEDGEMENT_TYPE } from '../../../../schemas/nz-gas/allocation/submissions.ts';
import { ACCEPTED } from '../../../../schemas/nz-gas/registry/files.ts';
import { writeRows } from '../../../core/files/csv.ts';
import { timeName } from '../../../core/files/names.ts';
import { timeZoneOf } from '../../../core/time/calendar.ts';
import { headerCells } from '../reports/draft.ts';

type Verdicts = Omit<Acknowledging, 'messages'> & {
  messages: Pick<Answered, 'id' | 'type' | 'faults' | 'warnings'>[];
};

/** GAS040 requirement 3: a row for each fault and warning, after one that says so if it was accepted. */
export function acknowledgement({ sender, file, messages, now }: Verdicts): Mail {
  const [message] = messages;
  const about = { submission: file?.name ?? `Message ${message?.id}`, type: message?.type };
  const { faults = [], warnings = [] } = message ?? {};
  const accepted =
    faults.length > 0 ? [] : [{ code: ACCEPTED, field: null, message: 'Accepted.', remedy: undefined }];
  const rows = [...accepted, ...faults, ...warnings].map(({ field, ...found }) =>
    writeRecord(ACKNOWLEDGEMENT, { ...about, ...found, field: field ?? undefined }),
  );
  return {
    recipient: sender,
    type: ACKNOWLEDGEMENT_TYPE,
    name: timeName('ALA', now, timeZoneOf('nz')),
    timeNamed: true,
    content: writeRows([
      headerCells(now, ACKNOWLEDGEMENT_TYPE, { to: sender, about: sender }, rows.length),
      ...rows,
    ]),
    sentAt: now,
    messageId: message?.id ?? null,
  };
}
