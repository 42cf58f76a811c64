import { afterEach, expect, test } from 'vitest';
import { noteAttempt, pendingIssues } from '../../../../db/nz-gas/report/attempts.ts';
import { addIssues, latestPeriods } from '../../../../db/nz-gas/report/issues.ts';
import { REPORT_JOBS_PATH } from '../../../../schemas/nz-gas/report/jobs.ts';
import { controlling } from '../../support/jobs.ts';
import { openMarket } from '../../support/store.ts';

let market;
afterEach(() => market.close());

const request = (sender, icp) => `HDR,RQICPLIST,${sender},GREG,01/03/2027,09:00:00,1,ref\r\nDET,icp,${icp}`;
const pending = () => market.operator.all(REPORT_JOBS_PATH);
const lists = async (code) => (await market.as(code).mail('RSICPLIST')).length;

test('a report that keeps failing holds up no other, is shown with its cause, and is retried or cancelled', async () => {
  market = await openMarket();
  await expect.poll(async () => (await latestPeriods(market.engine.db)).size).toBeGreaterThan(0);
  const jobs = controlling(market);
  const [{ icp }] = await market.newIcps(1);
  const mend = await jobs.refuse('insert on mail', `new.type = 'RSICPLIST' and new.recipient <> 'RETC'`);
  for (const code of ['RETA', 'RETB', 'RETC']) await market.as(code).upload('list.txt', request(code, icp));

  await expect.poll(() => lists('RETC')).toBe(1);
  const failed = { report: 'PR-010', status: 'failed', cause: 'the disk is sick' };
  await expect.poll(pending).toMatchObject([
    { ...failed, requestedBy: 'RETA' },
    { ...failed, requestedBy: 'RETB' },
  ]);
  const [first, second] = await pending();
  expect(await jobs.troubles()).toEqual([
    expect.stringMatching(/^fault: These registry report jobs have failed/),
  ]);

  const cancel = (as) =>
    market.as(as).post(`${REPORT_JOBS_PATH}/${second.id}/cancel`, { reason: 'Not wanted' });
  expect([(await cancel('RETB')).status, (await cancel('operator')).status]).toEqual([403, 200]);
  await mend();
  await market.operator.post(`${REPORT_JOBS_PATH}/${first.id}/retry`);
  await expect.poll(pending).toEqual([]);
  expect([await lists('RETA'), await lists('RETB'), await jobs.troubles()]).toEqual([1, 0, []]);
});

test('a report whose attempts end with their workers goes behind the rest, and counts as failed', async () => {
  market = await openMarket({ worker: false, verdictWaitMs: 30_000 });
  const { db } = market.engine;
  await addIssues(
    db,
    ['2027-01', '2027-02'].map((period) => ({ report: 'PR-220', period })),
  );
  const [{ id }] = await pendingIssues(db);
  for (let attempt = 0; attempt < 4; attempt++) await noteAttempt(db, id, new Date());
  expect((await pendingIssues(db)).map(({ period }) => period)).toEqual(['2027-02', '2027-01']);
  expect((await pending()).map(({ cause }) => cause)).toEqual(['Its worker keeps stopping', null]);
});
