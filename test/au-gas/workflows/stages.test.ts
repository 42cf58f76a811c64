import { afterAll, beforeAll, expect, test } from 'vitest';
import { auGas } from '../../../client/au-gas/market.ts';
import { caseKindsOf } from '../../../client/core/cases/kinds.ts';
import { regionContext } from '../../../rules/au-gas/registry/step.ts';
import { caseOf as caseOfEvent, reach } from '../../../rules/au-gas/rolr/case.ts';
import { openEvent } from '../../../rules/au-gas/rolr/declaration.ts';
import { distinct } from '../../../rules/core/lists.ts';
import { caseOf as caseOfRequest } from '../../../rules/core/service-request/case.ts';
import { Region } from '../../../schemas/au-gas/registry/regions.ts';
import { ROLR_STAGES } from '../../../schemas/au-gas/rolr/event.ts';
import { plusDays } from '../../support/rules/clock.ts';
import { anAuMarket, aSite, local } from '../../support/rules/sites.ts';
import { aTransferSite } from '../../support/rules/transfers.ts';
import { openWorkflows, randomRuns, StagesSeen } from '../../support/stages.ts';
import { aSite as anEnwaveSite } from '../rules/enwave-transfer/support.ts';
import { anOrder, july } from '../rules/service-request/desk.ts';

let workflows;
beforeAll(async () => {
  workflows = await openWorkflows(['readSiteCases', 'readRequests', 'readRolrEvents']);
});
afterAll(() => workflows.close());

const HOUR_MS = 3_600_000;

/** Plays random acts at a WA or SA site, and notes its cases of one kind. */
function atSites(kind, start, acts) {
  const seen = new StagesSeen();
  for (const [index, run] of randomRuns([1, 7, 24, 60, 200], Object.keys(acts), { runs: 160 }).entries()) {
    seen.newRun();
    const site = start({ region: index % 2 ? 'wa' : 'sa', meterType: index % 4 < 2 ? 'Basic' : 'Interval' });
    const note = () =>
      seen.note(...site.record().cases.flatMap((each, at) => (each.kind === kind ? site.case(at) : [])));
    note();
    for (const [hours, act] of run) {
      site.at(new Date(site.now().getTime() + hours * HOUR_MS).toISOString());
      note();
      acts[act](site, new Date(site.now().getTime() + 8 * HOUR_MS).toISOString().slice(0, 10));
      note();
    }
  }
  return seen;
}

function transfers() {
  const start = (setting) => {
    const site = aTransferSite(setting);
    expect(site.request()).toEqual([]);
    return site;
  };
  return atSites('sawa-transfer', start, {
    request: (site, today) => site.request(plusDays(today, 9)),
    moveIn: (site, today) => site.moveIn(today),
    correct: (site) => site.correct(site.transfer().transferDay ?? undefined),
    object: (site) => site.object(),
    objectAsRetailer: (site) => site.object(site.transfer().current, 'USER'),
    withdrawObjection: (site) =>
      site.transfer().objections.map((each) => site.withdrawObjection(each.by, each)),
    withdraw: (site) => site.withdraw(site.transfer().incoming),
    read: (site, today) => site.read(today),
  });
}

const statusChanges = () =>
  atSites('au-registry', aSite, {
    disconnect: (site, today) => site.confirm('Decommissioned', today),
    reconnect: (site, today) => site.confirm('Commissioned', today),
    read: (site, today) => site.read(today),
  });

function enwaveTransfers() {
  const seen = new StagesSeen();
  const needed = ['NETA DCTR', 'META MPCTR', 'DATA MDPCTR', 'RETB NRCTC'];
  const moves = [...needed, ...needed, 'DATA read', 'RETA CTOBJ', 'NETA CTOBJ', 'RETA CTOBJW', 'NETA CTOBJW'];
  const notices = [
    { proposedDate: '2018-03-29' },
    { proposedDate: '2018-04-20' },
    { proposedDate: '2018-03-01', correctsError: 'Y' },
  ];
  for (const [index, run] of randomRuns([0, 0, 1, 2, 6], moves, { runs: 150, steps: 25 }).entries()) {
    seen.newRun();
    const site = anEnwaveSite()
      .read('2018-03-01')
      .notice(notices[index % 3]);
    seen.note(site.case);
    let day = '2018-03-27';
    for (const [wait, move] of run) {
      day = plusDays(day, wait);
      seen.note(site.on(day).case);
      site.offer(...(move === 'DATA read' ? site.reading(day) : move.split(' ')));
      seen.note(site.case);
    }
  }
  return seen;
}

function requests() {
  const seen = new StagesSeen();
  const lists = {
    serviceLevels: [{ provider: 'NETA', response: { hours: 4 }, completion: { businessDays: 3 } }],
  };
  const acts = {
    acknowledge: (desk) => desk.acknowledge('1'),
    accept: (desk) => desk.respond('Initial'),
    cancel: (desk) => desk.cancel(),
    refuseToCancel: (desk) => desk.reject('3675'),
    complete: (desk) => desk.complete('21-78'),
  };
  for (const [index, run] of randomRuns([0, 3, 30, 60], Object.keys(acts), {
    runs: 60,
    steps: 5,
  }).entries()) {
    seen.newRun();
    const region = index % 2 ? 'wa' : 'sa';
    const desk = anOrder('DSD', { region, lists });
    seen.note(...desk.requests().map(caseOfRequest));
    let now = july('6', region);
    for (const [hours, act] of run) {
      now = new Date(now.getTime() + hours * HOUR_MS);
      acts[act](desk.at(now));
      seen.note(...desk.requests().map(caseOfRequest));
    }
  }
  return seen;
}

/** No message moves an event on, so its only run is through every stage in turn. */
function events() {
  const seen = new StagesSeen();
  const [refData, at] = [anAuMarket(), local('2027-07-06')];
  const terms = { region: 'wa', failed: 'RETA', transferDay: '2027-07-09', designated: null };
  let event = openEvent({ ...regionContext({ refData, region: 'wa' }, at), terms, holdings: [] }, 1);
  for (const stage of Object.keys(ROLR_STAGES)) {
    event = reach(event, stage, at, refData);
    seen.note(caseOfEvent(event));
  }
  return seen;
}

const RESPONSES = ['DCTR', 'MDPCTR', 'MPCTR'];
const REPORTS = ['rolrReports'];

/** For each kind of case: its random runs, and what they must reach for the test to mean anything. */
const KINDS = {
  'sawa-transfer': [
    transfers,
    {
      REQ: ['objection', 'resolutionPeriod'],
      OBJ: ['objection', 'objectionWithdrawal', 'resolutionPeriod'],
      PEN: ['allowablePeriod', 'moveInRead', 'transferTime'],
    },
  ],
  'au-registry': [statusChanges, { awaitingRead: ['meterData', 'meterDataLastCall'] }],
  'enwave-transfer': [
    enwaveTransfers,
    {
      REQ: [...RESPONSES, 'confirmation', 'objection'],
      OBJ: ['objection', 'objectionWithdrawal'],
      RSP: RESPONSES,
      CNF: ['confirmation'],
      PEN: ['transferRead'],
    },
  ],
  'service-request': [
    requests,
    {
      sent: ['cancellation', 'completion', 'report', 'response', 'work'],
      accepted: ['cancellation', 'completion', 'report', 'work'],
    },
  ],
  'au-rolr': [
    events,
    {
      declared: [...REPORTS, 'transferSettlement'],
      settling: [...REPORTS, 'transferSettlement'],
      ...{ settled: REPORTS, moving: REPORTS, movingRest: REPORTS, issuing: REPORTS },
    },
  ],
};

test.each(distinct(caseKindsOf(Region.options.map(auGas)).map(({ kind }) => kind)))(
  'each stage of %s waits on every deadline that can run in it',
  async (kind) => {
    const [play, reached] = KINDS[kind];
    const seen = play();
    expect(await workflows.unwatched(kind, seen)).toEqual([]);
    expect(seen.byStage).toEqual(reached);
  },
);
