import { randomBytes } from 'node:crypto';
import { once } from 'node:events';
import { mkdtempSync, readFileSync, writeFileSync } from 'node:fs';
import { connect } from 'node:net';
import { join } from 'node:path';
import { promisify } from 'node:util';
import { gzipSync } from 'node:zlib';
import { unzipSync, zipSync } from 'fflate';
import ssh2 from 'ssh2';
import { afterAll, beforeAll, describe, expect, inject, onTestFinished, test } from 'vitest';
import { serve } from '../../../cli/runtime/serve.ts';
import { actAs, addSftpKey, listSftpKeys, revokeSftpKey } from '../../../client/index.ts';
import { insertDocument } from '../../../db/mailbox/documents.ts';
import { sendMail } from '../../../db/mailbox/mail.ts';
import { startSftp } from '../../../server/sftp/server.ts';
import { HEADINGS } from '../../rules/au-rolr/headings.ts';
import { AU_REFERENCE, aseXml, changeRequest, newMirns, TUESDAY } from '../../support/australia.ts';
import { faultsOf } from '../../support/http.ts';
import { openMarket } from '../../support/market.ts';
import { fingerprintIn, newKey, openSsh, sftpOf, signIn } from '../../support/sftp.ts';
import { gntRow, switchFile } from '../../support/switching.ts';

const [NO_SUCH_FILE, DENIED, UNSUPPORTED] = [2, 3, 8];
const LIMIT = 16 * 1024 * 1024;
const dir = mkdtempSync(join(inject('scratch'), 'sftp-'));
const keys = { RETA: newKey(dir, 'a'), RETB: newKey(dir, 'b') };

let market;
let server;
beforeAll(async () => {
  const gateways = [{ region: 'sa', participant: 'RETA', gboId: 'RETASA' }];
  market = await openMarket({ at: TUESDAY, reference: { ...AU_REFERENCE, gateways } });
  server = await startSftp(market.engine, { host: '127.0.0.1', port: 0 });
  for (const [holder, key] of Object.entries(keys)) await addKey(holder, key);
});
afterAll(async () => {
  await server.close();
  await market.close();
});

const addKey = (holder, { publicKey }) => market.operator.post('/v1/sftp/keys', { holder, publicKey });
const stock = (user, commands, flags, key = keys[user]) =>
  openSsh({ dir, port: server.port, user, key }, commands, flags);
const received = async (name) =>
  (await market.operator.all('/v1/files')).filter((file) => file.name === name);
const contentOf = async (code, name) =>
  market.as(code).read(`/v1/files/${(await received(name))[0].id}/content`);

async function session(code, { port } = server, { privateKey } = keys[code]) {
  const client = await signIn(port, code, { privateKey });
  onTestFinished(() => client.end());
  return sftpOf(client);
}

async function anotherServer(limits) {
  const another = await startSftp(market.engine, { host: '127.0.0.1', port: 0, limits });
  onTestFinished(another.close);
  return another;
}

function post(recipient, type, name, body) {
  const sentAt = new Date(TUESDAY);
  return sendMail(market.engine.db, [
    { recipient, type, name, timeNamed: false, sentAt, messageId: null, ...body },
  ]);
}

describe('OpenSSH’s client', () => {
  test('uploads a GNT file and fetches its acknowledgement; a repeat changes nothing', async () => {
    const [{ icp }] = await market.newIcps(1);
    writeFileSync(join(dir, 'gnt.csv'), switchFile('GNT', 'RETB', [gntRow(icp, 'by sftp')]));
    expect(await stock('RETB', ['put -p gnt.csv toreg/'])).toMatchObject({ code: 0 });
    await market.as('RETB').finishedFile((await received('gnt.csv'))[0].id);

    const fetched = await stock('RETB', [
      'put gnt.csv toreg/',
      'get fromreg/ACK* ack.txt',
      'rm fromreg/ACK*',
      'ls -l',
    ]);
    expect(fetched).toMatchObject({ code: 0, output: expect.stringMatching(/drwx.* fromreg/) });
    const rows = readFileSync(join(dir, 'ack.txt'), 'utf8').trimEnd().split('\r\n');
    const cells = rows[1].split(',');
    expect([cells[5], cells[8], cells[10]]).toEqual([icp, '000', 'by sftp']);
    expect(await received('gnt.csv')).toHaveLength(1);
    expect(await (await session('RETB')).names('fromreg')).toEqual([]);
    expect((await market.as('RETB').mail('RSACK')).map((item) => item.rows)).toEqual([rows]);
    expect(fingerprintIn(join(dir, 'known_hosts'))).toBe(server.fingerprint);
  });

  test.each(['cut.csv', 'cut.tmp'])(
    'interrupted, it closes %s, which is not processed until it is resumed',
    async (name) => {
      const text = randomBytes(150_001).toString('hex');
      const final = `${name}.csv`;
      writeFileSync(join(dir, name), text);
      const rename = `rename toreg/${name} toreg/${final}`;
      const watcher = await session('RETB');
      const putting = stock('RETB', [`put ${name} toreg/`, rename], ['-l', '800', '-B', '8192']);
      await expect.poll(() => watcher.names('toreg')).toContain(name);
      putting.child.kill('SIGINT');
      expect(await putting).toMatchObject({ code: 1, output: expect.stringContaining('close') });
      expect((await watcher.stat(`toreg/${name}`)).size).toBeLessThan(text.length);
      await expect(watcher.rename(`toreg/${name}`, `toreg/${final}`)).rejects.toThrow(/^648/);
      expect([...(await received(name)), ...(await received(final))]).toEqual([]);

      const isTemporary = name.endsWith('.tmp');
      expect(await stock('RETB', [`reput ${name} toreg/`, isTemporary ? rename : ''])).toMatchObject({
        code: 0,
      });
      expect(await contentOf('RETB', isTemporary ? final : name)).toBe(text);
    },
  );

  test('fetches a stored document whole, and mail of one name twice over', async () => {
    const bytes = randomBytes(700_000);
    await post('RETB', 'GIEP', 'big.bin', {
      documentId: await insertDocument(market.engine.db, gzipSync(bytes)),
    });
    await post('RETB', 'GIEPACK', 'big.bin', { content: 'Māori' });
    expect(await stock('RETB', ['get GIEPin/big.bin', 'get GIEPin/big.bin.* second'])).toMatchObject({
      code: 0,
    });
    expect(readFileSync(join(dir, 'big.bin')).equals(bytes)).toBe(true);
    expect(readFileSync(join(dir, 'second'), 'utf8')).toBe('Māori');
  });

  test('sends a GIEP file, and each download of it is audited, but no listing', async () => {
    const name = 'RETB_G_RETA_PHOTO_202703_20270302_1.JPG';
    const bytes = randomBytes(1001);
    writeFileSync(join(dir, name), bytes);
    const downloads = async () =>
      (await market.as('RETA').all('/v1/nz/audit?action=download')).map(({ details }) => details.name);
    expect(await stock('RETB', [`put ${name} GIEPout/`])).toMatchObject({ code: 0 });
    const recipient = await session('RETA');
    await expect.poll(() => recipient.names('GIEPin')).toEqual([name]);
    expect(await downloads()).toEqual([]);

    expect(await stock('RETA', [`get GIEPin/${name} photo`])).toMatchObject({ code: 0 });
    expect(readFileSync(join(dir, 'photo')).equals(bytes)).toBe(true);
    expect(await downloads()).toEqual([name]);
    for (const { id } of await market.as('RETA').all('/v1/mailbox'))
      await market.as('RETA').get(`/v1/mailbox/${id}`);
    expect(await downloads()).toEqual([name, name]);
  });

  test.each([
    ['rsa', '2048'],
    ['ecdsa', '256'],
  ])('signs in with an %s key once it is added, under a name in lower case', async (type, bits) => {
    const key = newKey(dir, type, ['-t', type, '-b', bits]);
    expect((await stock('retc', ['pwd'], [], key)).output).toContain('Permission denied (publickey)');
    expect((await addKey('RETC', key)).body.fingerprint).toBe(key.fingerprint);
    expect((await stock('retc', ['pwd'], [], key)).output).toContain('directory: /RETC');
  });
});

describe('access', () => {
  test('a participant reaches only its own folders', async () => {
    await post('RETA', 'RSREPORT', 'private.txt', { content: 'for RETA' });
    const [own, other] = [await session('RETA'), await session('RETB')];
    await own.writeFile('toreg/private.part', 'from RETA');
    expect(String(await own.readFile('/RETA/toreg/../fromreg/private.txt'))).toBe('for RETA');

    expect(await other.realpath('../../..')).toBe('/');
    expect(await other.names('../..')).toEqual(['RETB']);
    expect(await other.names('.')).toEqual(['toreg', 'fromreg', 'GIEPout', 'GIEPin', 'WA', 'SA']);
    const paths = [
      '/RETA/fromreg/private.txt',
      '../RETA/fromreg/private.txt',
      'fromreg/private.txt',
      keys.RETA.path,
      `../../..${keys.RETA.path}`,
    ];
    for (const path of paths) {
      for (const request of [other.readFile, other.stat, other.unlink])
        await expect(request(path), path).rejects.toMatchObject({ code: NO_SUCH_FILE });
    }
    for (const request of [
      () => other.writeFile('/RETA/toreg/x.csv', 'x'),
      () => other.writeFile('SA/RETASA/in/x.TMP', 'x'),
      () => other.writeFile(join(dir, 'x.csv'), 'x'),
      () => other.rename('toreg/private.part', 'toreg/private.csv'),
      () => own.rename('toreg/private.part', '../RETB/toreg/private.csv'),
    ])
      await expect(request()).rejects.toMatchObject({ code: NO_SUCH_FILE });
    for (const request of [
      () => other.symlink('/RETA/fromreg', 'toreg/link'),
      () => other.mkdir('toreg/more'),
      () => other.writeFile('fromreg/x.txt', 'x'),
      () => own.rename('fromreg/private.txt', 'toreg/private.txt'),
    ])
      await expect(request()).rejects.toMatchObject({ code: DENIED });
    await expect(other.readlink('toreg')).rejects.toMatchObject({ code: UNSUPPORTED });
  });

  test('there is no shell, command or forwarding', async () => {
    const client = await signIn(server.port, 'RETA', keys.RETA);
    const ask = (method, ...args) => promisify(client[method]).call(client, ...args);
    await expect(ask('forwardOut', '127.0.0.1', 0, '127.0.0.1', server.port)).rejects.toThrow(/open failure/);
    await expect(ask('forwardIn', '127.0.0.1', 0)).rejects.toThrow(/Unable to bind/);
    await expect(ask('exec', 'true')).rejects.toThrow(/Unable to exec/);
    await expect(ask('shell', false)).rejects.toThrow(/Unable to open shell/);
    client.end();
  });

  test('another’s key, a password and a public key without its private half are refused', async () => {
    const mismatched = ssh2.utils.parseKey(keys.RETB.privateKey);
    mismatched.getPublicSSH = () => ssh2.utils.parseKey(keys.RETA.publicKey).getPublicSSH();
    const authHandler = [{ type: 'publickey', username: 'RETA', key: mismatched }];
    for (const credentials of [keys.RETB, { password: market.tokens.RETA }, { authHandler }])
      await expect(signIn(server.port, 'RETA', credentials)).rejects.toThrow(/authentication methods failed/);
  });

  test('a revoked key stops at once, in the middle of an upload, and both changes are audited', async () => {
    const key = newKey(dir, 'revoked');
    const request = { holder: 'NETA', publicKey: key.publicKey };
    expect((await market.as('NETA').post('/v1/sftp/keys', request)).status).toBe(403);
    const { id } = (await addKey('NETA', key)).body;
    expect(faultsOf((await addKey('NETA', key)).body)).toEqual(['643 publicKey']);
    const sftp = await session('NETA', server, key);
    const handle = await sftp.open('toreg/revoked.csv', 'w');
    await sftp.write(handle, 0, 'whole');

    expect((await market.operator.call('DELETE', `/v1/sftp/keys/${id}`)).status).toBe(200);
    await expect(sftp.close(handle)).rejects.toThrow();
    await expect(session('NETA', server, key)).rejects.toThrow(/authentication methods failed/);
    expect(await received('revoked.csv')).toEqual([]);
    const { items } = await market.operator.read('/v1/companies/NETA/audit');
    expect(items.slice(0, 2).map(({ action }) => action)).toEqual([
      `Revoked SFTP key ${id}`,
      `Added SFTP key ${id}, ${key.fingerprint}`,
    ]);
  });

  test('a supervisor manages only its own company’s keys', async () => {
    const user = { company: 'META', logon: 'chief', name: 'A desk', rights: ['supervisor'] };
    const supervisor = { ...(await actAs(market.engine, 'META')), user };
    const { publicKey } = keys.RETA;
    const own = await addSftpKey(supervisor, { holder: 'META', publicKey });
    expect(await listSftpKeys(supervisor)).toEqual([own]);
    await expect(addSftpKey(supervisor, { holder: 'RETB', publicKey })).rejects.toThrow('another company');
    const [another] = (await market.operator.read('/v1/sftp/keys')).items;
    await expect(revokeSftpKey(supervisor, Number(another.id))).rejects.toMatchObject({ reason: 'notFound' });
  });

  test.each(['notes.csv', 'notes.zip'])(
    'only its sender reads %s, which no process recognised',
    async (name) => {
      const text = Buffer.from('HDR,DIALYSIS,Customer 12\r\n');
      const isZip = name.endsWith('.zip');
      const { id, errors } = await market
        .as('RETA')
        .upload(name, isZip ? zipSync({ 'notes.csv': text }, { level: 0 }) : text);
      expect(JSON.stringify(errors).includes('DIALYSIS')).toBe(!isZip);
      expect(await market.as('RETA').read(`/v1/files/${id}/content`)).toContain('DIALYSIS');
      for (const overseer of [market.operator, market.as('GICX')]) {
        expect((await overseer.get(`/v1/files/${id}/content`)).status).toBe(403);
        const view = await overseer.read(`/v1/files/${id}`);
        expect(faultsOf(view)).toEqual(faultsOf({ errors }));
        expect(JSON.stringify(view)).not.toContain('DIALYSIS');
      }
    },
  );
});

describe('partial uploads', () => {
  test('a dropped upload waits, and is resumed and renamed by way of another server', async () => {
    const [first, second] = [await session('RETA'), await session('RETA', await anotherServer())];
    await first.write(await first.open('toreg/drop.filepart', 'w'), 0, 'first half, ');
    first.client.destroy();
    await expect.poll(async () => (await second.stat('toreg/drop.filepart')).size).toBe(12);
    await expect(second.rename('toreg/drop.filepart', 'toreg/drop.csv')).rejects.toThrow(/^648/);

    const handle = await second.open('toreg/drop.filepart', 'r+');
    await second.write(handle, 12, 'second half');
    await second.close(handle);
    expect([...(await received('drop.filepart')), ...(await received('drop.csv'))]).toEqual([]);
    await second.rename('toreg/drop.filepart', 'toreg/drop.csv');
    expect(await contentOf('RETA', 'drop.csv')).toBe('first half, second half');
    expect((await second.stat('toreg/drop.csv')).size).toBe(23);
    expect(await second.names('toreg')).not.toContain('drop.csv');
  });

  test.each([
    [
      'a gap',
      {},
      [
        [0, 'ab'],
        [5, 'f'],
      ],
    ],
    [
      'a write past the limit',
      {},
      [
        [0, 'ab'],
        [LIMIT, 'c'],
      ],
    ],
    ['less than was declared', { size: 9 }, [[0, 'ab']]],
  ])('closing after %s fails', async (name, attributes, writes) => {
    const sftp = await session('RETA');
    const handle = await sftp.open(`toreg/${name}`, 'w', attributes);
    for (const [offset, text] of writes) await sftp.write(handle, offset, text).catch(() => {});
    await expect(sftp.close(handle)).rejects.toThrow(/^648/);
    expect(await received(name)).toEqual([]);
  });

  test('a file of whole blocks is sent by naming its size, and one too large is refused at once', async () => {
    const sftp = await session('RETA');
    const text = 'x'.repeat(8192);
    writeFileSync(join(dir, 'blocks'), text);
    const commands = [
      'put blocks toreg/blocks.size8192.part',
      'rename toreg/blocks.size8192.part toreg/blocks',
    ];
    expect(await stock('RETA', commands)).toMatchObject({ code: 0 });
    expect(await contentOf('RETA', 'blocks')).toBe(text);
    await expect(sftp.open('toreg/large', 'w', { size: LIMIT + 1 })).rejects.toThrow(/^105/);
  });

  test('an upload that was replaced while open is not received', async () => {
    const sftp = await session('RETA');
    const stale = await sftp.open('toreg/twice.csv', 'w');
    await sftp.write(stale, 0, 'old');
    await sftp.writeFile('toreg/twice.csv', 'new');
    await expect(sftp.close(stale)).rejects.toThrow(/^648/);
    expect(await received('twice.csv')).toHaveLength(1);
  });
});

describe('SA and WA', () => {
  const HEADER = 'RECEIPT_DATETIME,STATUS,EVENT_CODE,EVENT_DESCRIPTION,CONTEXT\r\n';
  const home = '/RETA/SA/RETASA';

  async function send(sftp, stem, text) {
    await sftp.writeFile(
      `${home}/in/${stem}.TMP`,
      Buffer.from(zipSync({ [`${stem}.CSV`]: Buffer.from(text) })),
    );
    await sftp.rename(`${home}/in/${stem}.TMP`, `${home}/in/${stem}.ZIP`);
  }

  async function collect(sftp, name) {
    await expect.poll(() => sftp.names(`${home}/out`)).toContain(name);
    return String(await sftp.readFile(`${home}/out/${name}`));
  }

  test('a renamed file gets one .ACK, and its name again a .DUP', async () => {
    const sftp = await session('RETA');
    const [{ mirn, checksum }] = await newMirns(market, 1, { region: 'sa' });
    const site = {
      NMI: mirn,
      NMI_Checksum: checksum,
      Person_Name_Family: 'The Occupier',
      Street_Name_1: 'Main',
      Site_Address_City: 'Adelaide',
      Site_Address_State: 'SA',
      Site_Address_Postcode: '5000',
      RoLR: 'LAST',
    };
    const list = `${HEADINGS.T900}\r\n${HEADINGS.T900.split(',').map((column) => site[column])}\r\n`;
    const stem = 'SAGAS_CUSTOMERSITEDETAILSMONTHLY_RETASA_REMCO_1';
    await expect(sftp.writeFile(`${home}/in/${stem}.ZIP`, 'x')).rejects.toThrow(/^647/);
    await send(sftp, stem, list);
    expect(await collect(sftp, `${stem}.ACK`)).toBe(HEADER);

    await send(sftp, stem, list);
    await send(sftp, stem, 'other bytes');
    expect(await collect(sftp, `${stem}.DUP`)).toMatch(
      new RegExp(
        `^${HEADER}2027-07-06T12:0\\d:\\d\\d\\+10:00,FAIL,5800,Duplicate zip filename,"${stem}.ZIP"\r\n$`,
      ),
    );
    expect(await sftp.names(`${home}/out`)).toEqual([`${stem}.ACK`, `${stem}.DUP`]);
    expect(await sftp.names(`${home}/in`)).toEqual([]);
    expect(await received(`${stem}.ZIP`)).toMatchObject([{ type: 'T900' }]);

    const faulty = {
      SAGAS_T900_RETB_REMCO_2: 5803,
      SAGAS_T900_RETASA_REMCO_1: 5807,
      SAGAS_UAI_RETASA_REMCO_3: 5805,
    };
    for (const [name, event] of Object.entries(faulty)) {
      await send(sftp, name, event === 5805 ? 'A,B\r\n1,2\r\n' : list);
      expect(await collect(sftp, `${name}.ACK`)).toContain(`,FAIL,${event},`);
      expect(await received(`${name}.ZIP`)).toMatchObject([{ faulty: true }]);
    }
  });

  test('aseXML goes in by xmlin and is answered in xmlout', async () => {
    const sftp = await session('RETB');
    const [site] = await newMirns(market, 1);
    await sftp.writeFile(
      'WA/RETB/xmlin/M1.TMP',
      aseXml('RETB', 'CATS', changeRequest(site, '0001', '2027-07-20')),
    );
    await sftp.rename('WA/RETB/xmlin/M1.TMP', 'WA/RETB/xmlin/M1.XML');
    await expect.poll(() => sftp.names('WA/RETB/xmlout')).toHaveLength(2);
    const names = await sftp.names('WA/RETB/xmlout');
    const texts = await Promise.all(names.map((name) => sftp.readFile(`WA/RETB/xmlout/${name}`)));
    expect(texts.join()).toContain('status="Accept"');
    expect(await sftp.names('SA/RETB/xmlout')).toEqual([]);
  });

  test('CSV goes out zipped, and is taken away after 14 days', async () => {
    const sftp = await session('RETA');
    const stem = 'WAGAS_NPN_WAGMO_RETA_20270706120000';
    await post('RETA', 'NPN', `${stem}.CSV`, { content: 'A,B\r\n' });
    const unzipped = unzipSync(await sftp.readFile(`WA/RETA/out/${stem}.ZIP`));
    expect(Buffer.from(unzipped[`${stem}.CSV`]).toString()).toBe('A,B\r\n');
    await market.moveClock('2027-07-20T09:59:00+08:00');
    expect(await sftp.names('WA/RETA/out')).toContain(`${stem}.ZIP`);
    await market.moveClock('2027-07-20T10:01:00+08:00');
    expect(await sftp.names('WA/RETA/out')).not.toContain(`${stem}.ZIP`);
  });
});

describe('limits', () => {
  test('sessions, channels, handles and open uploads', async () => {
    const small = await anotherServer({ sessionsPerParticipant: 1, channels: 1, handles: 2, openUploads: 1 });
    const sftp = await session('RETA', small);
    await expect(session('RETA', small)).rejects.toThrow();
    await session('RETB', small);
    await expect(sftpOf(sftp.client)).rejects.toThrow(/open failure/);
    const handle = await sftp.open('toreg/one.tmp', 'w');
    await expect(sftp.open('toreg/two.tmp', 'w')).rejects.toThrow(/^644/);
    await post('RETA', 'RSREPORT', 'held.txt', { content: 'x' });
    await sftp.open('fromreg/held.txt', 'r');
    await expect(sftp.open('fromreg/held.txt', 'r')).rejects.toThrow(/^644/);
    await sftp.close(handle).catch(() => {});
    await sftp.open('fromreg/held.txt', 'r');
  });

  test('an idle session, and a connection that never signs in, are closed', async () => {
    const idle = await signIn((await anotherServer({ idleMs: 100 })).port, 'RETA', keys.RETA);
    const silent = connect((await anotherServer({ signInMs: 100 })).port, '127.0.0.1').resume();
    await expect(Promise.all([once(idle, 'close'), once(silent, 'close')])).resolves.toHaveLength(2);
  });

  test('too many wrong keys end a connection, and then keep its address out', async () => {
    const strict = await anotherServer({ attemptsPerConnection: 2, failuresPerAddress: 1 });
    const offering = (...codes) => ({
      authHandler: codes.map((code) => ({ type: 'publickey', username: 'RETA', key: keys[code].privateKey })),
    });
    (await signIn(strict.port, 'RETA', offering('RETB', 'RETA'))).end();
    await expect(signIn(strict.port, 'RETA', offering('RETB', 'RETB', 'RETA'))).rejects.toThrow();
    await expect(session('RETA', strict)).rejects.toThrow();
  });
});

test('every server of a store has its host key, unless it is given another', async () => {
  const undos = [];
  onTestFinished(async () => {
    for (const undo of undos) await undo();
  });
  const options = { host: '127.0.0.1', port: 0, dataDir: dir, sftpPort: 0 };
  const start = (more) =>
    serve(market.engine, { ...options, ...more }, { defer: (undo) => undos.unshift(undo) });
  expect((await start()).sftp.fingerprint).toBe(server.fingerprint);
  expect((await start({ sftpHostKey: keys.RETA.path })).sftp.fingerprint).toBe(keys.RETA.fingerprint);
  await expect(start({ sftpPort: server.port })).rejects.toThrow('Choose another with --sftp-port');
});
