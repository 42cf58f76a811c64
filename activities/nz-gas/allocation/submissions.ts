import { recordVerdict } from '../../../db/core/inbox/messages.ts';
import { sendMail } from '../../../db/core/mailbox/mail.ts';
import { addIncidents } from '../../../db/nz-gas/allocation/incidents.ts';
import { lodge } from '../../../db/nz-gas/allocation/submissions.ts';
import { addWarnings, findWarned } from '../../../db/nz-gas/allocation/warnings.ts';
import { listed } from '../../../rules/core/files/listed.ts';
import { distinct } from '../../../rules/core/lists.ts';
import { type Setting, tsoOn } from '../../../rules/nz-gas/allocation/setting.ts';
import { acknowledgement } from '../../../rules/nz-gas/allocation/submissions/acknowledgement.ts';
import {
  type CrossFindings,
  crossCheck,
  isCrossChecked,
} from '../../../rules/nz-gas/allocation/submissions/cross-check.ts';
import { type Decision, lodgedOf } from '../../../rules/nz-gas/allocation/submissions/decide.ts';
import { inJsonTerms } from '../../../rules/nz-gas/allocation/submissions/read-json.ts';
import type { TimelineEntry } from '../../../schemas/core/cases/case.ts';
import type { Received } from '../../../schemas/core/messages.ts';
import { AGENT } from '../../../schemas/nz-gas/allocation/codes.ts';
import { caseIdOf } from '../../../schemas/nz-gas/allocation/cycle.ts';
import { jsonName, type Submission } from '../../../schemas/nz-gas/allocation/submissions.ts';
import type { Transaction } from '../../core/transaction.ts';
import type { AcceptedInMonth } from './accepted.ts';

/** Stores a submission's verdict and, if it is accepted, gives its entries for the timeline. */
export async function recordDecision(
  transaction: Transaction,
  setting: Setting,
  month: AcceptedInMonth,
  message: Received<string, Submission>,
  decision: Decision,
): Promise<TimelineEntry[]> {
  const { tx, now } = transaction;
  const { id, type, sender, receivedAt: at, file, body } = message;
  const { period, refData } = setting;
  const { faults } = decision;
  if (faults.length > 0) {
    await recordVerdict(tx, id, { faults, warnings: decision.warnings }, now);
    return [];
  }

  const latest = { ...body, messageId: id, name: file?.name ?? jsonName(type, id) };
  const crossed = isCrossChecked(body)
    ? crossCheck(setting, await month.bearingOn(body), latest, await month.usualInjection(refData))
    : { warnings: [], earlier: [] };
  const warnings = [
    ...decision.warnings,
    ...listed(crossed.warnings).map((each) => (file ? each : inJsonTerms(each))),
  ];
  await recordVerdict(tx, id, { faults, warnings, caseId: caseIdOf(period), eventDate: null }, now);

  const lodged = lodgedOf(setting, message);
  await lodge(tx, lodged);
  const [firstDay = 1] = body.series[0]?.entries[0] ?? [];
  const participant = body.retailer ?? tsoOn(setting, lodged.gasGates[0] ?? '', firstDay - 1) ?? sender;
  if (type === 'GAS070') {
    // Requirement 6
    await addIncidents(
      tx,
      warnings.map(({ message: detail }) => ({ at, period, participant, type: 'As-billed warning', detail })),
    );
  }
  const summary = `${type} accepted for ${participant}${file ? `: ${file.name}` : ''}`;
  const entries: TimelineEntry[] = [
    { at, type, actor: sender, concerns: participant, summary, messageId: id },
  ];
  for (const doubted of crossed.earlier) entries.push(...(await warnEarlier(transaction, doubted)));
  return entries;
}

/** Adds warnings to a submission that was accepted before, and acknowledges it again with them. */
async function warnEarlier(
  { tx, now }: Transaction,
  { submission: { messageId: id, type, retailer, name }, warnings: found }: CrossFindings['earlier'][number],
): Promise<TimelineEntry[]> {
  const known = id === null ? undefined : await findWarned(tx, id);
  if (id === null || !known || !retailer) return [];
  const warnings = listed(found)
    .map((each) => (known.fileName ? each : inJsonTerms(each)))
    .filter(({ message }) => !known.warnings.some((given) => given.message === message));
  if (warnings.length === 0) return [];

  await addWarnings(tx, id, warnings);
  const file = known.fileName ? { name: known.fileName, userReference: null } : null;
  const messages = [{ id, type, faults: [], warnings }];
  await sendMail(
    tx,
    distinct([known.sender, retailer]).map((sender) => acknowledgement({ sender, file, messages, now })),
  );
  const summary = `${retailer} was warned about ${name}. ${warnings[0]?.message}`;
  return [{ at: now, type: 'submissionWarned', actor: AGENT, concerns: retailer, summary, messageId: id }];
}
