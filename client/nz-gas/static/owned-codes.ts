import { lockMarket } from '../../../db/core/locks.ts';
import { readStore } from '../../../db/core/store/store.ts';
import { codesInUse, holdersOfCodes, saveCodes } from '../../../db/nz-gas/static/owned-codes.ts';
import { completeChange } from '../../../rules/nz-gas/static/code-changes.ts';
import { decideCodes } from '../../../rules/nz-gas/static/decide.ts';
import { selectEntries, type TableEntry } from '../../../rules/nz-gas/static/tables.ts';
import type { CodeChange, CodeList } from '../../../schemas/nz-gas/static/owned-codes.ts';
import { actorOf } from '../../core/access/audit.ts';
import { orRefuse } from '../../core/refusal.ts';
import type { Session } from '../../core/session.ts';

/** SD-030 to SD-050. Gives the caller's entries as they then stand. No deadline turns on these codes. */
export async function changeOwnCodes(
  session: Session,
  list: CodeList,
  changes: CodeChange[],
): Promise<TableEntry[]> {
  const { engine, caller, today } = session;
  const request = { list, owner: caller.code, changes };
  const actor = actorOf(session);
  const holders = await holdersOfCodes(engine.db, request);
  return engine.db.transaction(async (tx) => {
    await lockMarket(tx);
    const { refData } = await readStore(tx, engine.markets);
    const use = await codesInUse(tx, request);
    const whole = { ...request, changes: changes.map((change) => completeChange(refData[list], change)) };
    const ruling = orRefuse(decideCodes(whole, { refData, today, actor, holders, ...use }));
    await saveCodes(tx, actor, ruling);
    return selectEntries(ruling.refData, list, { owner: caller.code }, today);
  });
}
