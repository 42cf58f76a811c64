import { log } from '@temporalio/activity';
import { withoutParameters } from '../../../db/core/connection.ts';
import { discardOutput, noteOnCase, type RunNote, wakeCase } from '../../../db/core/runs/records.ts';
import { changeRun, frozenRun, runsOfPeriod } from '../../../db/core/runs/runs.ts';
import { isPeriodicReport, nameOfRun } from '../../../rules/core/runs/calculations.ts';
import { holdOf, summariseFindings } from '../../../rules/core/runs/lifecycle.ts';
import { inheritedHold, overtakenBy } from '../../../rules/core/runs/succession.ts';
import { type Fault, type FaultKind, fault } from '../../../schemas/core/faults.ts';
import type { Run } from '../../../schemas/core/runs/run.ts';
import { cut } from '../../../schemas/core/text.ts';
import { sendReports } from './reports.ts';
import type { RunTransaction } from './steps.ts';

const LONGEST_CAUSE = 500;

/** The last step of a run. It is done again for a run that was held, once that is approved. */
export async function publishOrHold(transaction: RunTransaction): Promise<void> {
  const { tx, now, run, calculation, steps } = transaction;
  const frozen = await frozenRun(tx, run.id);
  if (!frozen) return;
  if (run.findings.length > 0 && !run.heldAt)
    await note(transaction, run, 'findings', `has ${summariseFindings(run.findings)}`);
  const isCalculated = !isPeriodicReport(calculation, run);
  if (isCalculated && (await holdIfAsked(transaction))) return;

  // Its results, reports and mail all appear in this one transaction.
  const published = await changeRun(tx, run.id, {
    status: 'published',
    step: 'done',
    endedAt: now,
    faults: [],
  });
  if (isCalculated) {
    await cancelOvertaken(transaction);
    await updateCase(transaction, published, noteOf(transaction, run, 'runPublished', 'was published'));
  }
  await sendReports(transaction, (await steps.lastReports?.(transaction, frozen)) ?? []);
}

async function holdIfAsked(transaction: RunTransaction): Promise<boolean> {
  const { tx, store, now, run, calculation, steps } = transaction;
  const asked =
    (await steps.standingHold?.(tx, run)) ?? inheritedHold(calculation, run, await runsOfPeriod(tx, run));
  const holdOnFindings = calculation.holdsOnFindings?.(store.refData, now) ?? true;
  const hold = holdOf(run, { asked, holdOnFindings }, now);
  if (!hold) return false;
  const held = await changeRun(tx, run.id, {
    status: 'held',
    step: 'publishing',
    hold,
    heldAt: now,
    faults: [],
  });
  await note(transaction, run, 'runHeld', `is held for approval: ${hold.reason}`);
  await updateCase(transaction, held);
  return true;
}

/** A period's latest run is its best data, so an older one must not be published after it. */
async function cancelOvertaken(transaction: RunTransaction): Promise<void> {
  const { tx, now, run, calculation, steps } = transaction;
  const cancellation = {
    by: null,
    at: now.toISOString(),
    reason: `Run ${run.id} was published in its place`,
  };
  for (const older of overtakenBy(calculation, run, await runsOfPeriod(tx, run))) {
    await changeRun(tx, older.id, { status: 'cancelled', endedAt: now, cancellation });
    await discardOutput(tx, steps, older.id);
    await note(transaction, older, 'runCancelled', `was cancelled: ${cancellation.reason}`);
  }
}

export function faultsOfCause(kind: FaultKind, cause: string): Fault[] {
  return [fault(kind, null, cut(cause, LONGEST_CAUSE).replace(/\.$/, ''))];
}

/** Ends a run with nothing published, and removes whatever it had written. */
export async function endInFailure(transaction: RunTransaction, faults: Fault[]): Promise<void> {
  const { now, run, calculation, steps } = transaction;
  const failed = await changeRun(transaction.tx, run.id, { status: 'failed', endedAt: now, faults });
  await attempt(transaction, ({ tx }) => discardOutput(tx, steps, run.id));
  if (!isPeriodicReport(calculation, run)) {
    const entry = noteOf(transaction, run, 'runFailed', 'failed');
    if (await attempt(transaction, (within) => updateCase(within, failed, entry))) return;
    await attempt(transaction, ({ tx }) => wakeCase(tx, calculation, run));
  }
  await attempt(transaction, (within) => note(within, run, 'runFailed', 'failed'));
}

/** Does work under a savepoint. What made the run fail may make this fail too, and the run must still end. */
async function attempt(
  transaction: RunTransaction,
  work: (transaction: RunTransaction) => Promise<void>,
): Promise<boolean> {
  try {
    await transaction.tx.transaction((tx) => work({ ...transaction, tx }));
    return true;
  } catch (error) {
    log.warn('Could not clear up after a failed job', { error: withoutParameters(error) });
    return false;
  }
}

async function updateCase(transaction: RunTransaction, run: Run, entry?: RunNote): Promise<void> {
  const { tx, now, calculation, steps } = transaction;
  if (steps.updateCase) return steps.updateCase(transaction, run, entry);
  if (entry) await noteOnCase(tx, calculation, run, { ...entry, at: now });
  await wakeCase(tx, calculation, run);
}

function noteOf({ calculation }: RunTransaction, run: Run, type: string, what: string): RunNote {
  return { type, actor: null, summary: `${nameOfRun(calculation, run)}, ${what}` };
}

function note(transaction: RunTransaction, run: Run, type: string, what: string): Promise<void> {
  const { tx, now, calculation } = transaction;
  return noteOnCase(tx, calculation, run, { ...noteOf(transaction, run, type, what), at: now });
}
