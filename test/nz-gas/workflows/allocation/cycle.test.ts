import { afterEach, expect, test } from 'vitest';
import { API, allocating, EARLY_AUGUST, gas030, gas040, SMALL_MARKET } from '../../../support/allocation.ts';
import { openTimeSkippingMarket } from '../../../support/time-skipping.ts';
import { MARKETS } from '../../support/store.ts';

let market;
let agent;
afterEach(() => market.close());

async function open() {
  market = await openTimeSkippingMarket({ markets: MARKETS, at: EARLY_AUGUST, reference: SMALL_MARKET });
  agent = allocating(market);
}

const MINUTE = 60_000;
const july = () => agent.runs('period=2025-07');
const lastRun = async () => (await market.operator.all(`${API}/runs?period=2025-07`))[0].id;

test('a month goes through its three stages over 13 months, with revised submissions', {
  timeout: 180_000,
}, async () => {
  await open();
  await agent.sendJuly(100, 300);
  await market.skipTo('2025-08-07T11:55:00+12:00', -MINUTE);
  expect(await july()).toEqual([]);
  await market.skipTo('2025-08-07T11:55:00+12:00', MINUTE);
  await expect.poll(july).toEqual(['2025-07 initial published']);
  expect(await agent.allocated('RETA', await lastRun())).toBe('77.500');

  // November's ninth business day is the 13th, and its eleventh the 17th. RETB sends nothing.
  await market.skipTo('2025-11-12T09:00:00+13:00');
  await agent.send('TSOA', gas030(12));
  await agent.send('RETA', gas040('RETA', 300));
  await market.skipTo('2025-11-17T07:55:00+13:00', -MINUTE);
  await expect
    .poll(() => agent.statuses('interimSubmission'))
    .toEqual({ RETA: 'met', RETB: 'breached', TSOA: 'met' });
  expect(await july()).toHaveLength(1);
  await market.skipTo('2025-11-17T07:55:00+13:00', MINUTE);
  await expect.poll(july).toContain('2025-07 interim published');
  expect(await agent.allocated('RETA', await lastRun())).toBe('186.000');

  // August 2026: the fourteenth business day is the 20th, and the sixteenth the 24th.
  await market.skipTo('2026-08-19T09:00:00+12:00');
  await agent.sendJuly(125, 375, 12);
  await market.skipTo('2026-08-24T07:55:00+12:00', -MINUTE);
  expect(await july()).toHaveLength(2);
  await market.skipTo('2026-08-24T07:55:00+12:00', MINUTE);
  await expect.poll(july, { timeout: 120_000 }).toContain('2025-07 final published');
  expect(await agent.allocated('RETA', await lastRun())).toBe('93.000');

  const { open: stillOpen, stage, deadlines, workflowId } = await agent.cycle();
  expect([stillOpen, stage]).toEqual([false, 'closed']);
  expect(
    deadlines.filter(({ owedBy }) => owedBy === 'ALLA').map(({ dueAt, status }) => [dueAt, status]),
  ).toEqual([
    ['2025-08-07T00:00:00.000Z', 'met'],
    ['2025-11-16T19:00:00.000Z', 'met'],
    ['2026-08-23T20:00:00.000Z', 'met'],
  ]);
  await expect
    .poll(async () => (await market.temporal.workflow.getHandle(workflowId).describe()).status.name)
    .toBe('COMPLETED');

  // (125 − 100) / 125
  const { body } = await market.operator.post(`${API}/reports`, {
    code: 'GAR050',
    period: '2026-07',
    rerun: 'After the final',
  });
  await agent.ended(body.id);
  expect(await agent.report('RETA', 'code=GAR050')).toContain(
    'DET,07/2025,RETA,TST00100,NETA,100.000,125.000,20.00',
  );
});

test('each deadline of the first month is met by those in time, and flagged for the rest on its hour', async () => {
  await open();
  await agent.send('RETA', gas040('RETA', 100));
  await market.skipTo('2025-08-06T12:00:00+12:00', -MINUTE);
  await agent.send('TSOA', gas030(10));
  expect(await agent.statuses('initialSubmission')).toEqual({ RETA: 'met', RETB: 'running', TSOA: 'met' });
  await market.skipTo('2025-08-06T12:00:00+12:00', 1000);
  await expect.poll(() => agent.statuses('initialSubmission')).toMatchObject({ RETB: 'breached' });
  expect(await market.as('RETA').all('/v1/cases?view=breached')).toEqual([]);
  expect(await market.as('RETB').all('/v1/cases?view=breached')).toHaveLength(1);

  // Late, but before the run, so it is used.
  await agent.send('RETB', gas040('RETB', 300));
  await market.skipTo('2025-08-07T11:56:00+12:00');
  await expect.poll(july).toEqual(['2025-07 initial published']);
  expect(await agent.allocated('RETB', await lastRun())).toBe('232.500');
  expect(await agent.report('GICX', 'code=GAR120')).toEqual([
    expect.stringMatching(/^DET,06\/08\/2025,12:00:00,07\/2025,RETB,Deadline missed,/),
  ]);

  await agent.send(
    'RETA',
    'HDR,GAS080,,RETA,ALLA,08/08/2025,09:00:00,1\nDET,RETA,07/2025,10,10,8,80,10,10,100',
  );
  await agent.send(
    'RETB',
    'HDR,GAS070,,RETB,ALLA,08/08/2025,09:00:00,1\nDET,07/2025,RETB,TST00100,NETA,-4.5',
  );
  await market.skipTo('2025-08-14T12:00:00+12:00', 1000);
  await expect.poll(() => agent.statuses('readingFrequency')).toEqual({ RETA: 'met', RETB: 'breached' });
  expect(await agent.statuses('asBilled')).toEqual({ RETA: 'running', RETB: 'met' });
  await market.skipTo('2025-08-15T08:00:00+12:00', 1000);
  await expect.poll(() => agent.statuses('asBilled')).toEqual({ RETA: 'breached', RETB: 'met' });
});

test('a declared holiday moves the deadline and the run', async () => {
  await open();
  await agent.sendJuly();
  await market.operator.put('/v1/calendars/nz/days/2025-08-05', { businessDay: false, reason: 'Storm' });
  await expect.poll(async () => (await market.engine.db.execute('select from wakeups')).rowCount).toBe(0);
  await market.skipTo('2025-08-08T11:55:00+12:00', -MINUTE);
  expect(await july()).toEqual([]);
  await market.skipTo('2025-08-08T11:55:00+12:00', MINUTE);
  await expect.poll(july).toEqual(['2025-07 initial published']);
});
