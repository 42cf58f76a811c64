import { expect, test } from 'vitest';
import { acknowledgement } from '../../../../rules/nz-gas/registry/acknowledgement.ts';
import { nz } from '../../../support/rules/clock.ts';
import { ICP } from '../../../support/rules/register.ts';

const now = nz('2027-03-03 00:00:09');
const answered = (changes) => ({
  id: 41,
  type: 'GTN',
  subject: ICP,
  receivedAt: nz('2027-03-02 23:59'),
  decidedAt: nz('2027-03-03 00:00:05'),
  userReference: null,
  faults: [],
  caseId: null,
  eventDate: null,
  ...changes,
});

test('a file is acknowledged row by row, with an audit reference for what was accepted', () => {
  const messages = [
    answered({ eventDate: '2027-03-01', userReference: 'one, two' }),
    answered({ faults: [{ code: '321' }, { code: '209' }] }),
    answered({ subject: null, faults: [{ code: '102' }] }),
  ];

  const mail = acknowledgement({ sender: 'RETA', file: { userReference: 'Batch 7' }, messages, now });

  expect(mail).toMatchObject({ recipient: 'RETA', name: 'ACK20270303000009.txt', messageId: null });
  expect(mail.content.split('\r\n')).toEqual([
    'HDR,RSACK,GREG,RETA,03/03/2027,00:00:09,3,Batch 7',
    `DET,03/03/2027,00:00:05,GTN-41,F,${ICP},01/03/2027,GTN,000,,"one, two"`,
    `DET,03/03/2027,00:00:05,,F,${ICP},02/03/2027,GTN,321,,`,
    'DET,03/03/2027,00:00:05,,F,,02/03/2027,GTN,102,,',
    '',
  ]);
});

test('an API message is acknowledged in mode W, naming who submitted it', () => {
  const mail = acknowledgement({ sender: 'RETA', file: null, messages: [answered()], now });

  expect(mail.messageId).toBe(41);
  expect(mail.content).toContain(`\r\nDET,03/03/2027,00:00:05,GTN-41,W,${ICP},02/03/2027,GTN,000,RETA,\r\n`);
});
