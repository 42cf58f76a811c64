import { readFile, stat } from 'node:fs/promises';
import { join } from 'node:path';
import { beforeAll, expect, test, vi } from 'vitest';
import { newMirns } from '../../support/australia.ts';
import { launch, linepack, start } from '../../support/cli.ts';
import { newFolder, serverPid } from '../../support/servers.ts';
import { step } from '../../support/step.ts';

// A Saturday between Christmas and New Year, to show that the demo holds on an awkward day.
const CLOCK = '2027-12-25T15:00:00+13:00';
const FLAGS = ['--sandbox', '--clock', CLOCK];

let dir;
let running;
beforeAll(async () => {
  dir = await newFolder();
  // The first start is killed part-way through the demo, and leaves its servers behind.
  const first = launch(['start', '--data-dir', dir, '--port', '0', ...FLAGS]);
  await first.prints('demo market');
  const { url } = JSON.parse(await readFile(join(dir, 'running.json'), 'utf8'));
  const opened = async () =>
    Number(/view="open"} (\d+)/.exec(await (await fetch(`${url}/metrics`)).text())[1]);
  await vi.waitUntil(async () => (await opened()) > 2, { timeout: 100_000 });
  await first.stop('SIGKILL');
  running = await start(dir, FLAGS);
});

const cases = (...args) => linepack(['cases', '--data-dir', dir, ...args]);

test('a sandbox whose first start was killed has the whole demo, serves its commands and restarts', {
  timeout: 480_000,
}, async () => {
  // The demo takes too long to load more than once, and some steps add to it or move its clock.
  await step('the demo has every stage and breach of a switch, some due soon and one stuck', async () => {
    const all = await running.operator.all('/v1/cases?kind=nz-switch');
    const breaches = all.flatMap(({ deadlines }) => deadlines).filter(({ status }) => status === 'breached');
    expect(all).toHaveLength(18);
    expect(new Set(all.map(({ stage }) => stage))).toEqual(
      new Set([
        'requested',
        'accepted',
        'completed',
        'withdrawalRequested',
        'withdrawalRejected',
        'withdrawn',
        'renegotiationRequested',
      ]),
    );
    expect(new Set(breaches.map(({ type }) => type))).toEqual(
      new Set(['GAN', 'GTN', 'GNW', 'GTA', 'GAW', 'GAC', 'NTD', 'AND', 'TND']),
    );
    expect((await running.operator.all('/v1/cases?view=dueSoon')).length).toBeGreaterThan(1);
    expect(await running.operator.all('/v1/cases?view=stuck')).toMatchObject([
      { stage: 'withdrawalRejected' },
    ]);
  });

  await step('the demo has a NEW and a READY ICP, price codes and one GIEP file', async () => {
    const read = async (path) => (await running.as('RETA').read(`/v1/nz/${path}`)).items;
    expect((await read('icps?q=Harakeke')).map(({ status }) => status).sort()).toEqual(['NEW', 'READY']);
    expect(await read('static/network-price-codes')).toMatchObject([{ code: 'G1' }, { code: 'G2' }]);
    expect(await read('giep/inbox')).toMatchObject([{ sender: 'NETA', type: 'GIEP' }]);
  });

  await step('the demo has Australian transfers in each telling stage, and takes one more', async () => {
    const told = async (kind) =>
      (await running.operator.all(`/v1/cases?kind=${kind}`))
        .map(
          ({ facts, stage, deadlines }) =>
            `${facts.region} ${stage}${deadlines.some(({ status }) => status === 'breached') ? ' breached' : ''}`,
        )
        .sort();
    expect(await told('sawa-transfer')).toEqual([
      'sa CAN',
      'sa COM',
      'sa PEN',
      'wa CAN breached',
      'wa COM',
      'wa OBJ',
      'wa PEN',
      'wa PEN',
      'wa REQ',
    ]);
    expect(await told('enwave-transfer')).toEqual(['vic CAN', 'vic COM breached', 'vic OBJ', 'vic RSP']);
    expect(await told('au-registry')).toEqual(['wa awaitingRead breached']);

    const [site] = await newMirns(running, 1, { retailer: 'RETC' });
    const request = { ...site, changeReason: '0001', proposedDate: '2028-01-18' };
    expect((await running.as('RETA').post('/v1/au/wa/transfers/requests', request)).status).toBe(201);
  });

  await step('the demo has service requests in each telling stage, and a new one has deadlines', async () => {
    const all = await running.operator.all('/v1/cases?kind=service-request');
    const told = all.map(({ facts, stage, deadlines }) =>
      [
        facts.market,
        facts.job,
        stage,
        facts.transfer && 'implied',
        deadlines.some(({ status }) => status === 'breached') && 'breached',
      ]
        .filter(Boolean)
        .join(' '),
    );
    expect(told.sort()).toEqual([
      'nz MTC underWay',
      'nz OTN rejected',
      'nz REC accepted breached',
      'nz TPD completed',
      'sa AML noAccess',
      'wa MRM completed',
      'wa MTN accepted implied',
      'wa SRT sent implied',
      'wa SRT sent implied breached',
    ]);

    const [site] = await newMirns(running, 1, { region: 'sa', retailer: 'RETC' });
    const order = { ...site, job: 'AML', number: 'T1', preferredDate: '2028-01-18' };
    const { caseId } = (await running.as('RETC').post('/v1/au/sa/service-requests/orders', order)).body;
    const { deadlines } = await running.operator.read(`/v1/cases/${caseId}`);
    expect(deadlines.map(({ type }) => type)).toEqual(['response', 'completion']);
  });

  await step('it is ready, starts at the time asked for, and keeps its tokens private', async () => {
    expect((await running.operator.get('/readyz')).status).toBe(200);
    expect(await running.operator.read('/v1/me')).toMatchObject({
      today: '2027-12-25',
      now: expect.stringContaining('T02:0'),
    });
    expect(Object.keys(running.tokens)).toEqual(
      expect.arrayContaining(['operator', 'RETA', 'RETB', 'RETC', 'LAST', 'NETA', 'META', 'TSOA']),
    );
    expect((await stat(join(dir, 'tokens.json'))).mode & 0o777).toBe(0o600);
    expect(running.stdout).toContain(`curl -H 'Authorization: Bearer ${running.tokens.operator}'`);
  });

  await step('a case’s workflow is in Temporal’s UI', async () => {
    const [{ workflowId, workflowUrl }] = await running.operator.all('/v1/cases?view=stuck');
    expect(workflowUrl).toBe(`${running.temporalUiUrl}/namespaces/default/workflows/${workflowId}`);
    const described = await (
      await fetch(`${running.temporalUiUrl}/api/v1/namespaces/default/workflows/${workflowId}`)
    ).json();
    expect(described.workflowExecutionInfo).toMatchObject({
      type: { name: 'nzSwitch' },
      status: 'WORKFLOW_EXECUTION_STATUS_RUNNING',
    });
  });

  await step('linepack cases shows a view, one case, and a retailer only its own', async () => {
    const [stuck] = await running.operator.all('/v1/cases?view=stuck');
    expect((await cases('--view', 'stuck')).stdout).toMatch(
      new RegExp(`${stuck.id} +${stuck.subject} +withdrawalRejected +RETA > RETB .*Stuck`),
    );
    expect((await cases(stuck.id)).stdout).toMatch(/RETB +GAW +Withdrawal rejected/);
    expect(JSON.parse((await cases('--view', 'stuck', '--as', 'RETC', '--json')).stdout)).toEqual([]);
    expect(await cases(stuck.id, '--as', 'RETC')).toMatchObject({
      code: 1,
      stderr: expect.stringContaining('(112)'),
    });
  });

  await step('a second start on the same folder is refused', async () => {
    expect((await linepack(['start', '--sandbox', '--data-dir', dir, '--port', '0'])).code).toBe(1);
    expect((await running.operator.get('/readyz')).status).toBe(200);
  });

  await step('Ctrl-C stops everything, and a restart keeps the clock, the tokens and the log', async () => {
    await running.moveClock('2027-12-27T09:00:00+13:00');
    const { tokens } = running;
    const servers = [await serverPid(dir, 'postgres'), await serverPid(dir, 'temporal')];
    expect(await running.stop('SIGINT')).toBe(0);
    for (const pid of servers) expect(() => process.kill(pid, 0)).toThrow('ESRCH');

    const log = (await readFile(join(dir, 'linepack.log'), 'utf8')).trimEnd().split('\n');
    expect(JSON.parse(log.findLast((line) => line.includes('/v1/sandbox/clock')))).toMatchObject({
      level: 'info',
      caller: 'operator',
      status: 200,
    });
    expect(log.join()).not.toContain(tokens.operator);
    expect(await linepack(['start', '--data-dir', dir, '--port', '0'])).toMatchObject({
      code: 1,
      stderr: expect.stringContaining('is a sandbox'),
    });

    running = await start(dir, FLAGS);
    expect(running.tokens).toEqual(tokens);
    expect((await running.operator.read('/v1/me')).today).toBe('2027-12-27');
    expect(await running.operator.all('/v1/cases?kind=nz-switch')).toHaveLength(18);
  });

  await step('the demo has published every stage of allocation, and a month with an estimate', async () => {
    const runs = await running.operator.all('/v1/nz/allocation/runs');
    expect(runs.map(({ period, stage, status }) => `${period} ${stage} ${status}`).sort()).toEqual(
      [
        '2026-09 final',
        '2026-09 initial',
        '2026-09 interim',
        '2027-09 initial',
        '2027-10 initial',
        '2027-11 initial',
      ].map((run) => `${run} published`),
    );
    const estimated = (await running.as('RETC').mail('GAR020')).filter(({ rows }) => rows[1].endsWith(',E'));
    expect(estimated.map(({ name }) => name.split('_')[4])).toEqual(['202710']);
  });

  await step('`linepack supervisor` makes a logon, and resets one that exists', async () => {
    const password = async () =>
      (await linepack(['supervisor', 'reta', 'Chief', '--data-dir', dir])).stdout.trim();
    const signIn = (given) =>
      running.operator.post('/v1/public/sign-in', { company: 'RETA', logon: 'chief', password: given });
    const [first, second] = [await password(), await password()];
    expect((await signIn(first)).status).toBe(401);
    expect((await signIn(second)).body).toMatchObject({
      mustChangePassword: true,
      rights: expect.arrayContaining(['supervisor']),
    });
  });
});
