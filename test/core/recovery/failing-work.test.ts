import { expect, test } from 'vitest';
import { actAs, examine } from '../../../client/index.ts';
import { AU_REFERENCE, aseXml, newMirns, postman, TUESDAY } from '../../support/australia.ts';
import { standingDataRequest } from '../../support/discovery.ts';
import { faultsOf } from '../../support/http.ts';
import { marketWithLimits, metric, verdictOf } from '../../support/stalls.ts';
import { gntRow, newSite, switchFile } from '../../support/switching.ts';

/** Has PostgreSQL raise an error at each write that meets a condition. Gives the function that mends it. */
async function breakWrites(market, event, condition, state = 'P0001') {
  await market.sql(`
    create function broken() returns trigger language plpgsql as
      $$ begin raise exception 'a planted bug' using errcode = '${state}'; end $$;
    create trigger broken before ${event} for each row when (${condition}) execute function broken()`);
  return () => market.sql('drop function broken cascade');
}

/** Only a verdict of the rules fails, so that the message can still be given up. */
const breakVerdicts = (market, condition, state) =>
  breakWrites(
    market,
    'update of decided_at on messages',
    `new.faults::text not like '%"191"%' and ${condition}`,
    state,
  );

async function findings(market, state) {
  const all = await examine(await actAs(market.engine, 'operator'));
  return all
    .filter((each) => each.state === state)
    .map(({ text }) => text)
    .join('\n');
}

test('a message that always throws is shown, then refused, and frees its ICP and its file', async () => {
  const market = await marketWithLimits({ failing: 1 });
  const [site, other] = [await newSite(market), await newSite(market)];
  await breakVerdicts(market, `new.raw like '%POISON%'`);
  const rows = [gntRow(site.icp, 'POISON'), gntRow(site.icp), gntRow(other.icp)];

  const file = await market.as('RETB').upload('gnt.csv', switchFile('GNT', 'RETB', rows));
  expect([file.accepted, file.rejected, faultsOf(file)]).toEqual([2, 1, ['191 null']]);
  const [{ rows: answers }] = await market.as('RETB').mail('RSACK');
  expect(answers.slice(1).map((row) => row.split(',')[8])).toEqual(['191', '000', '000']);
  expect(await site.statuses()).toMatchObject({ GAN: 'running' });
  expect(await findings(market, 'warning')).toMatch(/given up .* message \d+, \d+ times \(.*a planted bug\)/);
  expect([await metric(market, 'given_up_work'), await metric(market, 'failing_work')]).toEqual([1, 0]);
});

test('a file whose message was given up is applied when it is sent again after the mending', async () => {
  const market = await marketWithLimits({ failing: 1 });
  const site = await newSite(market);
  const mend = await breakVerdicts(market, 'true');
  const send = () => market.as('RETB').upload('gnt.csv', switchFile('GNT', 'RETB', [gntRow(site.icp)]));
  expect((await send()).accepted).toBe(0);
  await mend();
  expect([(await send()).accepted, (await site.cases()).length]).toEqual([1, 1]);
});

test('one that is mended in time is accepted, and until then doctor and the metrics show it', async () => {
  const market = await marketWithLimits({}, { verdictWaitMs: 500 });
  const site = await newSite(market);
  const mend = await breakVerdicts(market, 'true');
  const gnt = await site.offer('RETB', 'gnt');

  await expect.poll(() => metric(market, 'failing_work')).toBe(1);
  expect(await findings(market, 'fault')).toContain(`keep failing: message ${gnt.body.messageId}`);
  await mend();
  expect(await verdictOf(market.as('RETB'), gnt)).toBe('accepted');
  expect(await metric(market, 'failing_work')).toBe(0);
});

test('a full disk is never taken for a message’s own fault', async () => {
  const market = await marketWithLimits({ failing: 1 }, { verdictWaitMs: 500 });
  const site = await newSite(market);
  const mend = await breakVerdicts(market, 'true', '53100');
  const gnt = await site.offer('RETB', 'gnt');

  // By the relay's fourth try the activity has failed for several times the limit.
  await expect
    .poll(async () => (await market.sql('select max(attempts) from messages'))[0].max)
    .toBeGreaterThan(3);
  expect(await market.sql('select from failures')).toEqual([]);
  await mend();
  expect(await verdictOf(market.as('RETB'), gnt)).toBe('accepted');
});

test('an aseXML enquiry that always throws is rejected to its gateway, and its sender’s next is answered', async () => {
  const market = await marketWithLimits({ failing: 1 }, { at: TUESDAY, reference: AU_REFERENCE });
  const [site] = await newMirns(market, 1, { region: 'sa' });
  const sender = market.as('RETB');
  await breakVerdicts(market, 'new.file_id is not null');

  const xml = aseXml('RETB', 'NMID', standingDataRequest(site), { market: 'SAGAS', to: 'NETA' });
  const fileId = await sender.startUpload('enquiry.xml', xml);
  const next = await sender.post('/v1/au/sa/discovery/mirn', { ...site, customerConsent: true });
  expect(await verdictOf(sender, next)).toBe('accepted');
  expect(faultsOf(await sender.finishedFile(fileId))).toEqual(['191 null']);
  expect((await postman(sender)()).filter(({ text }) => text.includes('status="Reject"'))).toHaveLength(1);
});

test('a row of a maintenance file that always throws is refused, and the other rows are applied', async () => {
  const market = await marketWithLimits({ failing: 1 });
  const rows = (await market.newIcps(3)).map(({ icp }, at) => `DET,${icp},,,,,,,01/03/2027,Row${at},ACTV`);
  await breakVerdicts(market, `new.part_of is not null and new.raw like '%Row1%'`);

  const text = ['HDR,RQRETMAINT,RETA,GREG,01/03/2027,09:00:00,3', ...rows].join('\n');
  const { accepted, errors } = await market.as('RETA').upload('RET.csv', text);
  expect([accepted, errors.map(({ code }) => code)]).toEqual([2, ['191']]);
});

test('notifications that cannot be written for one ICP hold up no other’s, and go once that is mended', async () => {
  const market = await marketWithLimits();
  const [sick, well] = [await newSite(market), await newSite(market)];
  const mend = await breakWrites(market, 'insert on nz_notifications', `new.icp = '${sick.icp}'`);
  const told = async () =>
    (await market.sql('select distinct icp from nz_notifications order by 1')).map(({ icp }) => icp);
  for (const site of [sick, well]) {
    await site.send('RETB', 'gnt');
    await site.send('RETA', 'gtn');
  }

  await expect.poll(told).toEqual([well.icp]);
  expect(await findings(market, 'fault')).toContain(`notifications of ${sick.icp}`);
  await mend();
  await expect.poll(told).toEqual([sick.icp, well.icp].sort());
  await expect.poll(() => metric(market, 'failing_work')).toBe(0);
});

test('a refusal whose acknowledgement cannot be written is given out all the same', async () => {
  const market = await marketWithLimits({ failing: 1 }, { verdictWaitMs: 1000, worker: false });
  const site = await newSite(market);
  await breakWrites(market, 'insert on mail', `new.type = 'RSACK'`);
  const gan = await site.offer('RETA', 'gan');
  await market.startWorker();

  expect(await verdictOf(market.as('RETA'), gan)).toBe('refused');
  expect(await findings(market, 'warning')).toContain(`acknowledgement of message ${gan.body.messageId}`);
});
