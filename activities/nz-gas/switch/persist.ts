import { saveCase } from '../../../db/core/cases/save.ts';
import { saveHistories } from '../../../db/nz-gas/registry/events.ts';
import { saveSwitch } from '../../../db/nz-gas/switch/switches.ts';
import { deadlineEntries } from '../../../rules/core/cases/timeline.ts';
import { caseOf } from '../../../rules/nz-gas/switch/case.ts';
import { deadlinesBefore, evolve } from '../../../rules/nz-gas/switch/decide.ts';
import type { SwitchEffect } from '../../../rules/nz-gas/switch/step.ts';
import type { TimelineEntry } from '../../../schemas/core/cases/case.ts';
import type { Mail } from '../../../schemas/core/files.ts';
import type { IcpRecord } from '../../../schemas/nz-gas/switch/switch.ts';
import type { Transaction } from '../../core/transaction.ts';

/** Writes a change to a switch, its case and its ICP, and gives the record as it then stands. */
export async function persist(
  { tx, now }: Transaction,
  record: IcpRecord,
  effect: Pick<SwitchEffect, 'switch' | 'history'>,
  cause?: { entry: TimelineEntry; mail: Mail[] },
): Promise<IcpRecord> {
  const before = deadlinesBefore(record, effect.switch);
  const at = cause?.entry.at ?? now;
  const entries = [...(cause ? [cause.entry] : []), ...deadlineEntries(before, effect.switch.deadlines, at)];
  const change = { after: caseOf(effect.switch), deadlinesBefore: before, entries, at };
  // A deadline that passes changes nothing else, and the deadlines are the case's.
  await (cause ? saveSwitch(tx, effect.switch, change, cause.mail) : saveCase(tx, change));
  if (effect.history)
    await saveHistories(tx, [{ icp: effect.switch.icp, before: record.history, after: effect.history }]);
  return evolve(record, effect);
}
