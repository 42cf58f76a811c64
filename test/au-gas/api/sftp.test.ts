import { unzipSync, zipSync } from 'fflate';
import { expect, onTestFinished, test } from 'vitest';
import { openGateway } from '../../core/api/sftp/gateway.ts';
import { aseXml, changeRequest, newMirns } from '../../support/australia.ts';
import { HEADINGS } from '../rules/rolr/headings.ts';

const { market, received, session } = await openGateway();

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
  const { market, session, post } = await openGateway(onTestFinished);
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
