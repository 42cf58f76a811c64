import { selectSubmissions } from '../../../db/nz-gas/allocation/submissions.ts';
import { rawOf } from '../../../rules/core/files/json.ts';
import { replaceEntries } from '../../../rules/core/reference/check.ts';
import { completeEntries } from '../../../rules/core/reference/corrections.ts';
import { entriesAbout, noticeFaults, rivalContractFaults } from '../../../rules/nz-gas/allocation/notices.ts';
import { actsForAgent, arrivalOf } from '../../../rules/nz-gas/allocation/submissions/arrival.ts';
import { readSubmissionJson } from '../../../rules/nz-gas/allocation/submissions/read-json.ts';
import { NZ_LISTS } from '../../../rules/nz-gas/reference.ts';
import { withinFaultBudget } from '../../../schemas/core/fault-budget.ts';
import type { Receipt } from '../../../schemas/core/messages.ts';
import type { ReferenceData } from '../../../schemas/core/reference.ts';
import type { Month } from '../../../schemas/core/time.ts';
import { validate } from '../../../schemas/core/validate.ts';
import { Determination, Notice, type SubmissionView } from '../../../schemas/nz-gas/allocation/api.ts';
import { AGENT_ROLES, NZ_ALLOCATION } from '../../../schemas/nz-gas/allocation/codes.ts';
import { SUBMISSIONS, type SubmissionType } from '../../../schemas/nz-gas/allocation/submissions.ts';
import { receiveMessage } from '../../core/inbox/receive.ts';
import { changeMarket } from '../../core/reference/change.ts';
import { orRefuse, refuseFaults } from '../../core/refusal.ts';
import { asFormerHolder, inNz, requireRole, type Session } from '../session.ts';
import { seesAll } from './access.ts';

/** GAS030 to GAS080 as JSON. */
export function sendSubmission(
  session: Session,
  type: SubmissionType,
  body: unknown,
  idempotencyKey?: string,
): Promise<Receipt> {
  const sender = asFormerHolder(session);
  requireRole(sender, [SUBMISSIONS[type].from, ...AGENT_ROLES]);
  const { caller } = sender;
  const arrival = arrivalOf(
    orRefuse(withinFaultBudget(() => readSubmissionJson(type, body, caller.code))),
    caller,
    rawOf(body),
  );
  return receiveMessage(session, NZ_ALLOCATION, arrival, idempotencyKey);
}

/** Every accepted submission for a month, superseded or not. A participant sees its own. */
export async function listSubmissions(session: Session, period: Month): Promise<SubmissionView[]> {
  const rows = await selectSubmissions(
    session.engine.db,
    period,
    seesAll(session) ? undefined : session.caller.code,
  );
  return rows.map(({ messageId, fileId, receivedAt, records, ...row }) => ({
    ...row,
    messageId: String(messageId),
    fileId: fileId === null ? null : String(fileId),
    receivedAt: receivedAt.toISOString(),
    rows: records,
  }));
}

/** GAS010 */
export async function receiveDetermination(session: Session, body: unknown): Promise<ReferenceData> {
  requireRole(session, ['industryBody', ...AGENT_ROLES]);
  const { refData } = await changeMarket(session, {
    note: 'GAS010',
    apply: (current) => {
      const determination = orRefuse(validate(Determination, completeEntries(NZ_LISTS, current, body)));
      return orRefuse(replaceEntries(NZ_LISTS, current, determination));
    },
  });
  return refData;
}

/** GAS020. Gives what the reference data then holds about the sender. */
export async function receiveNotice(session: Session, body: unknown): Promise<Partial<ReferenceData>> {
  requireRole(asFormerHolder(session), ['retailer', 'tso', ...AGENT_ROLES]);
  const { caller } = inNz(session);
  const { refData } = await changeMarket(session, {
    note: 'GAS020',
    apply: (current) => {
      const notice = orRefuse(validate(Notice, completeEntries(NZ_LISTS, current, body)));
      refuseFaults(actsForAgent(caller) ? [] : noticeFaults(current, notice, caller));
      const amended = orRefuse(replaceEntries(NZ_LISTS, current, notice));
      refuseFaults(rivalContractFaults(amended, notice));
      return amended;
    },
  });
  return entriesAbout(refData, caller.code);
}

export function ownReferenceData({ store, caller }: Session): Partial<ReferenceData> {
  return entriesAbout(store.refData, caller.code);
}
