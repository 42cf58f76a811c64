import type { Fault, FaultKind } from '../../../schemas/core/faults.ts';
import { FILE_LIMITS, type Mail } from '../../../schemas/core/files.ts';
import type { Answered } from '../../../schemas/core/messages.ts';
import { TEXT_WARNINGS, WARNING_NOTICE } from '../../../schemas/core/text-faults.ts';
import { writeSpreadsheet } from '../files/csv.ts';
import { locate } from '../files/lines.ts';
import { noticeTo } from './acknowledgement.ts';

/**
 * Tells a file's sender what was dropped or changed in its accepted messages. No acknowledgement has room
 * for that, and a sender who uses SFTP sees no file's status.
 */
export function warningNotices(
  { sender, name }: { sender: string; name: string },
  messages: Pick<Answered, 'faults' | 'warnings' | 'lines'>[],
  now: Date,
  lossWarnings: FaultKind[] = [],
): Mail[] {
  const losses = [...Object.values(TEXT_WARNINGS), ...lossWarnings];
  const isLoss = ({ code }: Fault): boolean => losses.some((kind) => kind.code === code);
  const rows = messages
    .filter(({ faults }) => faults.length === 0)
    .flatMap(({ warnings = [], lines = null }) => locate(warnings.filter(isLoss), lines))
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
  const content = writeSpreadsheet([['File', 'Line', 'Code', 'Field', 'Message', 'Remedy'], ...rows]);
  return [noticeTo(sender, WARNING_NOTICE, content, now)];
}
