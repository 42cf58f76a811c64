import { FILE_LIMITS, type Mail } from '../../../schemas/core/files.ts';
import type { Answered, Lines } from '../../../schemas/core/messages.ts';
import { TEXT_WARNINGS, WARNING_NOTICE } from '../../../schemas/core/text-faults.ts';
import { REGISTRY_FAULTS } from '../../../schemas/nz-gas/registry/faults.ts';
import { writeSpreadsheet } from '../files/csv.ts';
import { locate } from '../files/lines.ts';
import { timeName } from '../files/names.ts';

const LOSSES: string[] = [
  ...Object.values(TEXT_WARNINGS),
  REGISTRY_FAULTS.valueNotKept,
  REGISTRY_FAULTS.undatedEvent,
].map(({ code }) => code);

/**
 * Tells a file's sender what was dropped or changed in its accepted messages. No acknowledgement has room
 * for that, and a sender who uses SFTP sees no file's status.
 */
export function warningNotices(
  { sender, name }: { sender: string; name: string },
  messages: (Pick<Answered, 'faults' | 'warnings'> & { lines?: Lines | null })[],
  now: Date,
): Mail[] {
  const rows = messages
    .filter(({ faults }) => faults.length === 0)
    .flatMap(({ warnings = [], lines = null }) =>
      locate(
        warnings.filter(({ code }) => LOSSES.includes(code)),
        lines,
      ),
    )
    .slice(0, FILE_LIMITS.faultsListed)
    .map(({ line, code, field, message, remedy }) => [
      name,
      String(line ?? ''),
      code,
      field ?? '',
      message,
      remedy,
    ]);
  if (rows.length === 0) return [];
  return [
    {
      recipient: sender,
      type: WARNING_NOTICE,
      name: timeName(WARNING_NOTICE, now, 'UTC'),
      timeNamed: true,
      content: writeSpreadsheet([['File', 'Line', 'Code', 'Field', 'Message', 'Remedy'], ...rows]),
      sentAt: now,
      messageId: null,
    },
  ];
}
