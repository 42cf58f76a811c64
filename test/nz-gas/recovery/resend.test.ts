import { readdirSync, readFileSync } from 'node:fs';
import { expect, onTestFinished, test } from 'vitest';
import { workflowIdOf } from '../../../workflows/core/definitions.ts';
import { keepHistory, payloadsIn } from '../../support/histories.ts';
import { openMarket } from '../../support/market.ts';
import { query } from '../../support/servers.ts';
import { newSite } from '../../support/switching.ts';

/** RETA has been sent one GNT, and has not read its mailbox. */
async function marketWithGnt() {
  const market = await openMarket();
  onTestFinished(() => market.close());
  const site = await newSite(market);
  await site.send('RETB', 'gnt');
  return { market, icp: site.icp };
}

const rowOf = (reference) => `DET,01/03/2027,01/03/2027,GNT,${reference}`;

/** Each GNT file in RETA's mailbox, as its user reference and its ICPs. */
async function gntFiles(market) {
  const files = await market.as('RETA').mail('RSSWITCHGNT');
  return files.map(({ rows: [header, ...rows] }) => [
    header.split(',')[7],
    ...rows.map((row) => row.split(',')[1]),
  ]);
}

test('a worker killed between two requests to resend leaves each answered once, with mail not yet read', async () => {
  const { market, icp } = await marketWithGnt();
  await market.stopWorker();
  const text = ['HDR,RQRESENDSW,RETA,GREG,01/03/2027,09:00:00,2', rowOf('First'), rowOf('Second')].join('\n');
  const fileId = await market.as('RETA').startUpload('again.csv', text);
  await market.workerDiesAfter('answerResendRequest');
  expect(await query(market.databaseUrl, 'select from mail where resent')).toHaveLength(1);

  // Temporal gives a dead worker's activity two minutes. Ending the run has the relay start another at once.
  const workflowId = workflowIdOf(market.store.id, { kind: 'nz-notification', subject: 'RETA' });
  await market.temporal.workflow.getHandle(workflowId).terminate();
  await market.startWorker();

  expect(await market.as('RETA').finishedFile(fileId)).toMatchObject({ accepted: 2, rejected: 0 });
  expect((await gntFiles(market)).slice(1)).toEqual([
    ['First', icp],
    ['Second', icp],
  ]);
  const [{ rows }] = await market.as('RETA').mail('RSACK');
  expect(rows.slice(1)).toEqual([
    expect.stringMatching(/,F,,01\/03\/2027,RSM,000,,First$/),
    expect.stringMatching(/,F,,01\/03\/2027,RSM,000,,Second$/),
  ]);

  const workflow = market.temporal.workflow.getHandle(workflowId);
  await workflow.result();
  const history = await workflow.fetchHistory();
  expect(payloadsIn(history).join()).not.toContain(icp);
  await keepHistory('nz-resend-one-file', history);
}, 120_000);

test('of the requests that an earlier release stored, the upgrade has only the unanswered one answered', async () => {
  const { market, icp } = await marketWithGnt();
  const sql = (text) => query(market.databaseUrl, text);
  const stored = (reference, faults = '[]', repeatOf = 'null') => `
    insert into messages (kind, type, sender, received_at, raw, faults, repeat_of, decided_at, handed_over_at)
    values ('nz-notification', 'RSM', 'RETA', now(), '${rowOf(reference)}', '${faults}', ${repeatOf}, now(), now())
    returning id`;
  const [answered] = await sql(stored('Answered'));
  await sql(`insert into mail (recipient, type, name, time_named, content, sent_at, message_id, resent)
    values ('RETA', 'RSSWITCHALL', 'ALL.txt', false, '', now(), ${answered.id}, true)`);
  await sql(stored('Refused', '[{"code": "124"}]'));
  await sql(stored('Repeated', '[]', answered.id));
  await sql(stored('Waiting'));

  const migrations = new URL('../../../db/migrations/', import.meta.url);
  const name = readdirSync(migrations).find((each) => each.endsWith('resend_requests.sql'));
  await sql(readFileSync(new URL(name, migrations), 'utf8'));

  await expect.poll(() => sql('select from messages where handed_over_at is null')).toEqual([]);
  expect((await gntFiles(market)).slice(1)).toEqual([['Waiting', icp]]);
  expect(await market.as('RETA').mail('RSSWITCHALL')).toHaveLength(1);
});
