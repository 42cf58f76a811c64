import { ACKNOWLEDGEMENT } from '../../../schemas/au-gas/enwave-transfer/notifications.ts';
import type { Mail } from '../../../schemas/core/files.ts';
import type { RecordOf } from '../../../schemas/core/layouts/layout.ts';
import type { Acknowledging } from '../../../schemas/core/messages.ts';
import { timeName } from '../../core/files/names.ts';
import { MARKET_TIME } from '../../core/time/gas-days.ts';
import { sheetOf } from './mail.ts';

type Answer = RecordOf<typeof ACKNOWLEDGEMENT.fields>;

/** The code has no acknowledgement, but one who sends only files needs to learn what was refused. */
export function acknowledge({ sender, file, messages, now }: Acknowledging): Mail[] {
  const answers = messages.flatMap(({ type, subject, caseId, faults }): Answer[] => {
    const about = { file: file?.name, type, mirn: subject ?? undefined, caseId: caseId ?? undefined };
    if (faults.length === 0) return [{ ...about, status: 'Accepted' }];
    return faults.map(({ code, line, field, message, remedy }) => ({
      ...about,
      status: 'Refused',
      code,
      line,
      field: field ?? undefined,
      message,
      remedy,
    }));
  });
  const { name: type } = ACKNOWLEDGEMENT;
  const name = timeName(`${type}_`, now, MARKET_TIME).replace(/txt$/, 'csv');
  const content = sheetOf(ACKNOWLEDGEMENT, answers);
  const messageId = file ? null : (messages[0]?.id ?? null);
  return [{ recipient: sender, type, name, timeNamed: true, content, sentAt: now, messageId }];
}
