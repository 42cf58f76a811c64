import { selectSubmissions } from '../../db/nz-allocation/submissions.ts';
import { rawOf } from '../../rules/files/json.ts';
import { amendMarket } from '../../rules/market/check.ts';
import { entriesAbout, noticeFaults, rivalContractFaults } from '../../rules/nz-allocation/notices.ts';
import { actsForAgent, arrivalOf } from '../../rules/nz-allocation/submissions/arrival.ts';
import { readSubmissionJson } from '../../rules/nz-allocation/submissions/read-json.ts';
import { withinFaultBudget } from '../../schemas/fault-budget.ts';
import type { Market } from '../../schemas/market.ts';
import type { Receipt } from '../../schemas/messages.ts';
import { Determination, Notice, type SubmissionView } from '../../schemas/nz-allocation/api.ts';
import { AGENT_ROLES, NZ_ALLOCATION } from '../../schemas/nz-allocation/codes.ts';
import { SUBMISSIONS, type SubmissionType } from '../../schemas/nz-allocation/submissions.ts';
import type { Month } from '../../schemas/time.ts';
import { validate } from '../../schemas/validate.ts';
import { receiveMessage } from '../inbox/receive.ts';
import { changeMarket } from '../market/change.ts';
import { loadMarket } from '../market/reference.ts';
import { orRefuse, Refusal } from '../refusal.ts';
import { requireRole, type Session } from '../session.ts';
import { seesAll } from './access.ts';

/** GAS030 to GAS080 as JSON. */
export function sendSubmission(
  session: Session,
  type: SubmissionType,
  body: unknown,
  idempotencyKey?: string,
): Promise<Receipt> {
  requireRole(session, [SUBMISSIONS[type].from, ...AGENT_ROLES]);
  const { caller } = session;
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
export function receiveDetermination(session: Session, body: unknown): Promise<Market> {
  requireRole(session, ['industryBody', ...AGENT_ROLES]);
  return loadMarket(session, orRefuse(validate(Determination, body)), { note: 'GAS010' });
}

/** GAS020. Gives what the reference data then holds about the sender. */
export async function receiveNotice(session: Session, body: unknown): Promise<Partial<Market>> {
  requireRole(session, ['retailer', 'tso', ...AGENT_ROLES]);
  const { caller } = session;
  const notice = orRefuse(validate(Notice, body));
  const { market } = await changeMarket(session, {
    note: 'GAS020',
    apply: (current) => {
      const faults = actsForAgent(caller) ? [] : noticeFaults(current, notice, caller);
      if (faults.length > 0) throw new Refusal('invalid', faults);
      const amended = orRefuse(amendMarket(current, notice));
      const rivals = rivalContractFaults(amended, notice);
      if (rivals.length > 0) throw new Refusal('invalid', rivals);
      return amended;
    },
  });
  return entriesAbout(market, caller.code);
}

export function ownReferenceData({ store, caller }: Session): Partial<Market> {
  return entriesAbout(store.market, caller.code);
}
