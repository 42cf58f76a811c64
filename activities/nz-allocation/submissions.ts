import { recordVerdict } from '../../db/inbox/messages.ts';
import { addIncidents } from '../../db/nz-allocation/incidents.ts';
import { lodge } from '../../db/nz-allocation/submissions.ts';
import type { Setting } from '../../rules/nz-allocation/setting.ts';
import { type Decision, lodgedOf } from '../../rules/nz-allocation/submissions/decide.ts';
import type { TimelineEntry } from '../../schemas/cases/case.ts';
import type { Received } from '../../schemas/messages.ts';
import { caseIdOf } from '../../schemas/nz-allocation/cycle.ts';
import type { Submission } from '../../schemas/nz-allocation/submissions.ts';
import type { Sitting } from '../on-subject.ts';

/** Stores a submission's verdict and, if it is accepted, gives its entry for the timeline. */
export async function recordDecision(
  { tx, now }: Sitting,
  setting: Setting,
  message: Received<string, Submission>,
  { faults, warnings }: Decision,
): Promise<TimelineEntry[]> {
  const { id, type, sender, receivedAt: at, file, body } = message;
  const { period } = setting;
  const accepted = faults.length === 0;
  await recordVerdict(
    tx,
    id,
    { faults, warnings, caseId: accepted ? caseIdOf(period) : null, eventDate: null },
    now,
  );
  if (!accepted) return [];

  const lodged = lodgedOf(setting, message);
  await lodge(tx, lodged);
  const participant = body.retailer ?? setting.gates.get(lodged.gasGates[0] ?? '')?.tso ?? sender;
  if (type === 'GAS070') {
    // Requirement 6
    await addIncidents(
      tx,
      warnings.map(({ message: detail }) => ({ at, period, participant, type: 'As-billed warning', detail })),
    );
  }
  const summary = `${type} accepted for ${participant}${file ? `: ${file.name}` : ''}`;
  return [{ at, type, actor: sender, concerns: participant, summary, messageId: id }];
}
