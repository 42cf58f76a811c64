import { afterAll, beforeAll, expect, test } from 'vitest';
import { nzGas } from '../../../client/nz-gas/market.ts';
import { rejudge } from '../../../rules/core/cases/recount.ts';
import { caseOf as caseOfRequest } from '../../../rules/core/service-request/case.ts';
import { caseOfCycle, flagLate, reviewDeadlines } from '../../../rules/nz-gas/allocation/cycle/review.ts';
import { settingOf } from '../../../rules/nz-gas/allocation/setting.ts';
import { lodgedOf } from '../../../rules/nz-gas/allocation/submissions/decide.ts';
import { caseOf } from '../../../rules/nz-gas/switch/case.ts';
import { switchCircumstances } from '../../../rules/nz-gas/switch/recount.ts';
import { DUTIES } from '../../../schemas/nz-gas/allocation/timetable.ts';
import { JOB_STATUSES } from '../../../schemas/nz-gas/service-request/codes.ts';
import { nz, plusDays } from '../../support/rules/clock.ts';
import { anIcp } from '../../support/rules/scenario.ts';
import { openWorkflows, randomRuns, StagesSeen } from '../../support/stages.ts';
import { july, readFile } from '../rules/allocation/support/files.ts';
import { aJob } from '../rules/allocation/support/jobs.ts';
import { aMarket } from '../rules/allocation/support/market.ts';
import { deskOf, FAULT, FIELD_JOB } from '../rules/service-request/desk.ts';

let workflows;
beforeAll(async () => {
  workflows = await openWorkflows(['readSwitches', 'readRequests', 'readCycle']);
});
afterAll(() => workflows.close());

function switches() {
  const seen = new StagesSeen();
  const types = ['GNT', 'GAN', 'GTN', 'GNW', 'GAW A', 'GAW R', 'GNC', 'GAC'];
  const moves = ['RETA', 'RETB'].flatMap((by) => types.map((type) => `${by} ${type}`));
  for (const run of randomRuns([0, 0, 0, 1, 4], moves, { runs: 40, steps: 80 })) {
    seen.newRun();
    const icp = anIcp();
    let today = '2027-03-01';
    for (const [wait, move] of run) {
      today = plusDays(today, wait);
      const [by, type, responseCode] = move.split(' ');
      const content = {
        GAN: { expectedSwitchDate: plusDays(today, 1) },
        GTN: { switchDate: today },
        GAW: { responseCode },
        GNC: { switchDate: icp.record.switches.findLast((each) => each.switchDate)?.switchDate ?? today },
      };
      const message = [type, today, { by, ...content[type] }];
      if (icp.waitUntil(today).rule(...message).ok) icp.send(...message);
      for (const each of icp.record.switches) {
        // A breach that is lifted during a withdrawal stays suspended.
        const mayRun = (deadline) =>
          deadline.status === 'running' || !switchCircumstances(each, deadline, icp.refData).excusedAt;
        seen.note({ ...caseOf(each), deadlines: each.deadlines.filter(mayRun) });
      }
    }
  }
  return seen;
}

function requests() {
  const seen = new StagesSeen();
  const levels = [{ response: { hours: 4 }, completion: { businessDays: 3 } }];
  const moves = [...Object.keys(JOB_STATUSES), 'cancel', 'cancel', 'cancel'];
  for (const [index, run] of randomRuns([0, 0, 1, 3], moves, { steps: 6 }).entries()) {
    seen.newRun();
    const desk = deskOf(index % 2 ? FAULT : FIELD_JOB, levels);
    expect(desk.ask(index % 2 ? {} : { startDate: '2027-03-03' })).toEqual([]);
    seen.note(...desk.requests.map(caseOfRequest));
    let day = 1;
    for (const [step, [wait, move]] of run.entries()) {
      day += wait;
      desk.at(`${day} ${10 + step}:00`);
      if (move === 'cancel') desk.cancel();
      else desk.report(move);
      seen.note(...desk.requests.map(caseOfRequest));
    }
  }
  return seen;
}

function cycles() {
  const seen = new StagesSeen({ inOrder: true });
  const period = '2025-07';
  const { submission } = readFile(july.monthly('RETA', { gj: 1 }));
  for (const run of randomRuns([1, 3, 8, 90], ['submit', 'publish', 'holiday', 'wait'], { runs: 20 })) {
    seen.newRun();
    let day = '2025-08-01';
    const cycle = { period, owedFrom: nz(day), reviewedAt: nz(day) };
    const facts = { cycle, setting: settingOf(aMarket(), period), lodged: [], delivered: [], runs: [] };
    let deadlines = reviewDeadlines(facts, [], nz(day));
    seen.note(caseOfCycle(facts, deadlines));
    for (const [wait, move] of run) {
      day = plusDays(day, wait);
      const now = nz(day);
      for (const duty of Object.keys(DUTIES)) deadlines = flagLate(facts, deadlines, duty, now);
      const { stage, open } = caseOfCycle(facts, deadlines);
      if (!open) break;
      if (move === 'submit')
        facts.lodged.push(lodgedOf(facts.setting, { id: 1, receivedAt: now, body: submission }));
      if (move === 'publish') facts.runs.push(aJob(stage, day, { id: facts.runs.length + 1 }));
      if (move === 'holiday')
        deadlines = deadlines.map((each) => liftedByHoliday(each, facts.setting.refData));
      deadlines = reviewDeadlines(facts, deadlines, now);
      cycle.reviewedAt = now;
      seen.note(caseOfCycle(facts, deadlines));
    }
  }
  return seen;
}

/** A breached deadline, had its due date been declared a holiday an instant after it passed. */
function liftedByHoliday(deadline, refData) {
  if (deadline.status !== 'breached' || deadline.settledAt) return deadline;
  const calendarDays = [{ calendar: 'nz', date: deadline.dueDate, businessDay: false, reason: 'Storm' }];
  return rejudge(deadline, { ...refData, calendarDays }, deadline.dueAt);
}

/** For each kind of case: its random runs, and what they must reach for the test to mean anything. */
const KINDS = {
  'nz-switch': [
    switches,
    {
      requested: ['GAN', 'GNW', 'GTN'],
      accepted: ['GTA'],
      withdrawalRequested: ['GAC', 'GAW'],
      withdrawalRejected: [],
      renegotiationRequested: ['GAC'],
    },
  ],
  'service-request': [
    requests,
    {
      sent: ['cancellation', 'completion', 'response', 'start'],
      accepted: ['cancellation', 'completion', 'start'],
      underWay: ['cancellation', 'completion'],
    },
  ],
  'nz-allocation': [
    cycles,
    {
      initial: expect.arrayContaining([...Object.keys(DUTIES), 'initialRun', 'initialSubmissionAgain']),
      interim: expect.arrayContaining(['interimSubmission', 'interimAllocationAgain']),
      final: expect.arrayContaining(['finalSubmission', 'finalRun']),
    },
  ],
};

test.each(nzGas.caseKinds.map(({ kind }) => kind))(
  'each stage of %s waits on every deadline that can run in it',
  async (kind) => {
    const [play, reached] = KINDS[kind];
    const seen = play();
    expect(await workflows.unwatched(kind, seen)).toEqual([]);
    expect(seen.byStage).toEqual(reached);
  },
);

test('a deadline that its stage does not wait on is found', async () => {
  const seen = new StagesSeen();
  seen.add('requested', 'accepted', [{ type: 'GTA' }, { type: 'GAN' }]);
  expect(await workflows.unwatched('nz-switch', seen)).toEqual(['GAN in accepted, after requested']);
});
