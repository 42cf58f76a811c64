import { once } from 'node:events';
import { text } from 'node:stream/consumers';
import fc from 'fast-check';
import { zipSync } from 'fflate';
import { SMTPServer } from 'smtp-server';
import { afterAll, beforeAll, beforeEach, expect, test } from 'vitest';
import { createMailer } from '../../../client/core/mailer.ts';
import { giepStatistics } from '../../../db/nz-gas/exchange/statistics.ts';
import { workflowIdOf } from '../../../workflows/core/definitions.ts';
import {
  DEFAULT_FILE,
  EIEP14B_CSV,
  eiep1,
  eiep1Row,
  fileOf,
  icpNumbered,
  modelOf,
  monthOfFiles,
} from '../../support/giep.ts';
import { keepHistory, payloadsIn } from '../../support/histories.ts';
import { faultsOf } from '../../support/http.ts';
import { step } from '../../support/step.ts';
import { ownMarket } from '../support/store.ts';

const GIEP = '/v1/nz/giep';
const PHOTO = Buffer.from([0x50, 0x4b, 3, 0, 0xff, 0x0d, 0x0a, 0x80]);
const NAME = 'RETB_G_RETC_PHOTO_202702_20270301_1.bin';

let market;
const received = [];
/** The answers that an address gets before it is accepted. */
const refusals = { 'busy@example.test': [451], 'gone@example.test': [550] };
const smtp = new SMTPServer({
  disabledCommands: ['AUTH', 'STARTTLS'],
  disableReverseLookup: true,
  onRcptTo({ address }, _session, done) {
    const responseCode = refusals[address]?.shift();
    done(responseCode && Object.assign(new Error('Not now'), { responseCode }));
  },
  async onData(stream, { envelope }, done) {
    const head = (await text(stream)).split('\r\n\r\n')[0].replaceAll('\r\n ', ' ');
    received.push(`${envelope.rcptTo.map(({ address }) => address)} ${/^Subject: (.*)/m.exec(head)[1]}`);
    done();
  },
});

beforeAll(async () => {
  await once(smtp.listen(0, '127.0.0.1'), 'listening');
});
afterAll(() => new Promise((resolve) => smtp.close(resolve)));
beforeEach(async () => {
  market = await ownMarket();
});

const post = (sender, name, content, query = '') =>
  market.as(sender).post(`${GIEP}/outbox?name=${encodeURIComponent(name)}${query}`, Buffer.from(content));
const send = async (sender, ...rest) => market.as(sender).finishedFile((await post(sender, ...rest)).body.id);
const inbox = (owner, query = '') => market.as(owner).all(`${GIEP}/inbox${query}`);
const namesIn = async (...args) => (await inbox(...args)).map(({ name }) => name).reverse();
const auditOf = async (company) =>
  (await market.operator.all(`/v1/companies/${company}/audit`)).map(({ action }) => action);

async function configure(participant, settings) {
  expect((await market.operator.put(`${GIEP}/settings/${participant}`, settings)).status).toBe(200);
}

async function bytesAt(owner, path) {
  const response = await fetch(`${market.url}${path}`, {
    headers: { authorization: `Bearer ${market.tokens[owner]}` },
  });
  return Buffer.from(await response.arrayBuffer());
}

test('two retailers choose their settings, exchange files and are told of them', async () => {
  await step('settings are a supervisor’s, need an address for e-mail, and are audited', async () => {
    const path = `${GIEP}/settings/RETB`;
    expect((await market.as('RETB').put(path, {})).status).toBe(403);
    expect((await market.as('RETC').get(path)).status).toBe(403);
    expect(faultsOf((await market.operator.put(path, { notifyByEmail: true })).body)).toEqual([
      '102 emailAddresses',
    ]);
    const twoInOne = { emailAddresses: ['a@example.test\r\nBcc: b@example.test'] };
    expect(faultsOf((await market.operator.put(path, twoInOne)).body)).toEqual(['102 emailAddresses[0]']);

    await configure('RETB', {
      acknowledgeByFile: true,
      confirmByFile: true,
      confirmByEmail: true,
      emailAddresses: ['retb@example.test'],
    });
    await configure('RETC', {
      notifyByEmail: true,
      emailAddresses: ['busy@example.test', 'gone@example.test'],
    });
    expect(await market.as('RETB').read(path)).toMatchObject({ confirmByFile: true, checkSent: false });
    const changes = (await auditOf('RETB')).filter((action) => action.includes('GIEP'));
    expect(changes).toHaveLength(4);
    expect(changes).toContain('Changed the GIEP setting confirmByFile from false to true');
  });

  await step('a file passes byte for byte and once, and only its parties can read it', async () => {
    const { id, accepted } = await send('RETB', NAME, PHOTO);
    expect(accepted).toBe(1);
    const workflowId = workflowIdOf(market.store.id, { kind: 'nz-exchange', subject: 'RETB' });
    const workflow = market.temporal.workflow.getHandle(workflowId);
    await workflow.result();
    const history = await workflow.fetchHistory();
    expect(payloadsIn(history).join()).not.toContain('PHOTO');
    await keepHistory('nz-exchange-one-file', history);

    expect((await post('RETB', NAME, PHOTO)).body).toEqual({ id, repeated: true });
    const [item, ...others] = await inbox('RETC');
    expect([item, others]).toMatchObject([{ name: NAME, type: 'GIEP', sender: 'RETB', size: 8 }, []]);
    expect(await bytesAt('RETC', `${GIEP}/inbox/${item.id}`)).toEqual(PHOTO);
    expect(await auditOf('RETC')).toContain(`Downloaded the GIEP file ${NAME}`);
    const [mail] = await market.as('RETC').all('/v1/mailbox?type=GIEP');
    expect(await bytesAt('RETC', `/v1/mailbox/${mail.id}`)).toEqual(PHOTO);
    expect(await namesIn('RETB')).toEqual([`${NAME}.ake`, `${NAME}.confirm`]);

    for (const stranger of ['RETA', 'operator', 'GICX']) {
      expect((await market.as(stranger).get(`${GIEP}/inbox/${item.id}`)).status).toBe(404);
      expect((await market.as(stranger).get(`/v1/files/${id}/content`)).status).toBe(
        stranger === 'RETA' ? 404 : 403,
      );
    }
    expect(await market.as('RETA').all(`${GIEP}/transfers`)).toEqual([]);
    expect(await market.operator.all(`${GIEP}/transfers`)).toMatchObject([
      { recipient: 'RETC', errorCode: null },
    ]);
    expect((await post('operator', NAME, PHOTO)).status).toBe(403);
  });

  await step('notices wait for a mail server, are tried again, and go once', async () => {
    const odd = '=?utf-8?q?x=0D=0ABcc:_y?=';
    expect(faultsOf(await send('RETB', odd, 'text'))).toEqual(['560 name']);
    const emails = async () =>
      (await market.operator.all(`${GIEP}/emails`))
        .map(({ status, attempts }) => `${status} ${attempts}`)
        .reverse();
    expect(await emails()).toEqual(Array(4).fill('waiting 0'));

    const { port } = smtp.server.address();
    market.engine.mailer = createMailer({
      host: '127.0.0.1',
      port,
      secure: false,
      from: 'giep@example.test',
    });
    await expect.poll(emails, { timeout: 20_000 }).toEqual(['sent 1', 'sent 2', 'abandoned 1', 'sent 1']);
    expect(received.toSorted()).toEqual([
      `busy@example.test GIEP file waiting: ${NAME}`,
      `retb@example.test GIEP file delivered: ${NAME}`,
      'retb@example.test GIEP file rejected: __utf-8_q_x_0D_0ABcc__y__',
    ]);
    expect(await market.as('RETC').all(`${GIEP}/emails`)).toMatchObject([
      { failure: 'SMTP 550' },
      { failure: null },
    ]);
  });

  await step('nothing is overwritten, a misnamed file comes back, and PR-230 counts them all', async () => {
    await market.as('RETB').upload(NAME, 'other bytes');
    expect(faultsOf(await send('META', NAME, PHOTO))).toEqual(['561 name.sender']);
    expect(await namesIn('META')).toEqual([`${NAME}.561`]);
    expect(await namesIn('RETC', '?sender=RETB&from=2027-03-01')).toEqual([NAME, `${NAME}.1`]);
    expect([await namesIn('RETC', '?sender=META'), await namesIn('RETC', '?from=2027-03-02')]).toEqual([
      [],
      [],
    ]);

    const [february, march, april] = ['02', '03', '04'].map(
      (month) => new Date(`2027-${month}-01T00:00:00+13:00`),
    );
    expect((await giepStatistics(market.engine.db, march, april)).map(Object.values)).toEqual([
      ['META', 0, 0, 0, 0, 1],
      ['RETB', 2, 8 + 11, 0, 0, 1],
      ['RETC', 0, 0, 2, 8 + 11, 0],
    ]);
    expect(await giepStatistics(market.engine.db, february, march)).toEqual([]);
  });
});

test('a faulty file is sent back when a check is asked for, and delivered when it is not', async () => {
  const name = (id) => `RETA_G_TSOA_ICPMMAB_200007_20000802_${id}.TXT`;
  const faulty = eiep1([eiep1Row({ units: 'Secret' })], { to: 'TSOA' });
  const trial = await market.as('RETA').post(`${GIEP}/checks?name=${name(1)}`, Buffer.from(faulty));
  expect(trial.body).toMatchObject({ protocol: 'EIEP1', records: 1, errors: [{ line: 2, field: 'units' }] });

  const [checked] = await Promise.all([
    send('RETA', name(1), faulty, '&check=true'),
    send('RETA', name(2), faulty),
  ]);
  expect(checked.errors).toEqual(trial.body.errors);
  expect(JSON.stringify(await market.operator.read(`/v1/files/${checked.id}`))).not.toContain('Secret');
  expect(await namesIn('RETA')).toEqual([`${name(1)}.102`, `${name(1)}.102.faults.csv`]);
  expect((await market.as('RETA').mail('GIEPFAULTS'))[0].rows[1]).toMatch(/^2,units,102,/);
  expect(await namesIn('TSOA')).toEqual([name(2)]);
  expect(await market.as('TSOA').all(`${GIEP}/report-months`)).toEqual([]);
});

test('I, R and X files sent at once leave each report month as the model has it', async () => {
  await configure('NETA', {
    checkReceived: true,
    normalisedVariants: [{ sender: 'RETA', variant: 'reconciliation' }],
  });
  await configure('META', { checkReceived: true });
  const files = ['X', 'I', 'R', 'I', 'X'].map((status, seed) => ({
    ...fc.sample(monthOfFiles, { seed, numRuns: 1 })[0][0],
    status,
  }));
  const cases = [
    ['NETA', 'ICPMMAB', null],
    ['NETA', 'ICPMMNM', 'reconciliation'],
    ['META', 'ICPMMNM', 'asBilled'],
  ];
  const ids = [];
  for (const [to, type] of cases)
    for (const [n, file] of files.entries())
      ids.push(
        (await post('RETA', `RETA_G_${to}_${type}_200007_20000802_${n}.TXT`, fileOf(file, { to, type }))).body
          .id,
      );

  for (const [to, type, variant] of cases) {
    const model = modelOf(files, variant);
    const sent = await Promise.all(
      ids.splice(0, files.length).map((id) => market.as('RETA').finishedFile(id)),
    );
    expect(sent.map(({ accepted }) => accepted === 1)).toEqual(model.taken);
    const months = await market.as(to).all(`${GIEP}/report-months?sender=RETA&month=2000-07`);
    const month = months.find(({ fileType }) => fileType === type);
    const dollars = model.held.reduce((sum, row) => sum + Number(row.split(' ')[1]), 0);
    const fileIds = sent.filter(({ accepted }) => accepted).map(({ id }) => id);
    expect(month).toMatchObject({
      variant,
      fileIds,
      rows: model.held.length,
      networkCharge: `${dollars}.00`,
    });

    const path = `${GIEP}/report-months/${month.id}/rows`;
    const rows = await market.as('RETA').all(`${path}?limit=2`);
    expect(rows.map(({ icp, units }) => `${icp} ${units}`).sort()).toEqual(model.held);
    expect(await market.as(to).all(`${path}?icp=${icpNumbered(9)}`)).toEqual([]);
    for (const stranger of ['RETB', 'operator'])
      expect((await market.as(stranger).get(path)).status).toBe(404);
  }
  expect(await market.operator.all(`${GIEP}/report-months`)).toEqual([]);
});

test('EIEP14B is converted both ways, and nothing else is', async () => {
  const convert = (to, content) =>
    market
      .as('RETA')
      .post(`${GIEP}/conversions?to=${to}`, Buffer.from(content), { 'content-type': 'application/json' });
  const json = await convert('json', EIEP14B_CSV);
  expect(json.body.Retailers[0].RetailerBrandName).toBe('Retailer A');
  expect((await convert('csv', JSON.stringify(json.body))).body).toBe(EIEP14B_CSV);
  expect(faultsOf((await convert('json', DEFAULT_FILE)).body)).toEqual(['593 null']);
});

test.each([DEFAULT_FILE, 'HDR,SVFAULT,11,RETA'])(
  'the operator cannot open an archive that holds a confidential file (%#)',
  async (content) => {
    const archive = zipSync({ 'a.txt': Buffer.from('Notes'), 'b.txt': Buffer.from(content) });
    const { id, errors } = await market.as('RETA').upload('several.zip', archive);
    expect(errors).toMatchObject([{ code: '120', file: 'b.txt' }]);
    expect((await market.operator.get(`/v1/files/${id}/content`)).status).toBe(403);
  },
);
