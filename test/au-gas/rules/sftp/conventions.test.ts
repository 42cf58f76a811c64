import { zipSync } from 'fflate';
import { expect, test } from 'vitest';
import { sawaFolders } from '../../../../rules/au-gas/sftp/conventions.ts';
import { csvAcknowledgement } from '../../../../rules/au-gas/sftp/csv-acknowledgement.ts';
import { checkCsvFile } from '../../../../rules/au-gas/sftp/csv-file.ts';
import { checkName } from '../../../../rules/core/sftp/names.ts';
import { PLAIN_IN } from '../../../../schemas/core/sftp/folders.ts';
import { ReferenceData } from '../../../../schemas/markets.ts';

const refData = ReferenceData.parse({
  suspensions: [{ region: 'wa', participant: 'RETB', from: '2027-01-01' }],
});
const STEM = 'WAGAS_DI_HST_RETA_WAGMO_20040501143526';
const zip = (name, size = 1) => zipSync({ [name]: new Uint8Array(size) }, { level: 0 });

function events(stem, bytes = zip(`${stem}.CSV`), more = {}) {
  const arrival = { refData, region: 'wa', sender: 'RETA', day: '2027-07-06', idUsed: false, ...more };
  return checkCsvFile(`${stem}.ZIP`, bytes, arrival).map(({ code }) => Number(code));
}

test('each fault of a CSV file has its event of appendix B', () => {
  expect(events(STEM, zip(`${STEM}.CSV`, 2 * 1024 * 1024))).toEqual([]);
  expect(events(STEM, zip(`${STEM}.CSV`, 2 * 1024 * 1024 + 1))).toEqual([6]);
  expect(events(STEM, Buffer.from('A,B'))).toEqual([5]);
  expect(events(STEM, zip('OTHER.CSV'))).toEqual([5801]);
  expect(events(STEM, zip(`${STEM}.csv`))).toEqual([5802]);
  expect(events('WAGAS_UAI_XRETA_REMCO_1')).toEqual([5803, 5804]);
  expect(events('WAGAS_UAI_RETB_WAGMO_1', undefined, { sender: 'RETB' })).toEqual([5806]);
  expect(events(STEM, undefined, { idUsed: true })).toEqual([5807]);
  expect(events(`${STEM}0`)).toEqual([5808]);
});

test.each([
  ['wa/in', `${STEM}.TMP`, 'writing', undefined],
  ['wa/in', `${STEM}.ZIP`, 'renaming', undefined],
  ['wa/in', `${STEM}.zip`, 'renaming', '646'],
  ['sa/in', `${STEM}.ZIP`, 'renaming', '646'],
  ['sa/xmlin', 'M.XML', 'writing', '647'],
  ['sa/xmlin', 'M.CSV', 'renaming', '646'],
  ['in', 'a\nb', 'writing', '646'],
  ['in', 'any.txt', 'writing', undefined],
  ['wa/out', 'any.tmp', 'writing', '645'],
])('in %s, %j by %s gives %s', (folder, name, by, code) => {
  const folders = [PLAIN_IN, ...sawaFolders('wa'), ...sawaFolders('sa')];
  const inFolder = folders.find(({ id, direction }) => id === folder && direction === 'in');
  expect(checkName(inFolder, name, by)?.code).toBe(code);
});

test('an acknowledgement is ASCII at +10:00, and always quotes its context', () => {
  const file = { sender: 'RETA', name: `${STEM}.ZIP`, receivedAt: new Date('2003-09-30T22:37:20.500Z') };
  const faults = [{ code: '102', line: 3, field: 'mirn', message: 'Bad: "<é>".', remedy: 'Mend it.' }];
  expect(csvAcknowledgement(file, { recognised: true, accepted: 1, faults }, new Date())).toMatchObject({
    name: `${STEM}.ACK`,
    content:
      'RECEIPT_DATETIME,STATUS,EVENT_CODE,EVENT_DESCRIPTION,CONTEXT\r\n' +
      '2003-10-01T08:37:20+10:00,PARTIALFAIL,5610,Malformed CSV,"line 3, mirn: Bad: ""???"". Mend it."\r\n',
  });
});
