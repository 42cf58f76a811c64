import { expect, test } from 'vitest';
import { acknowledgementsOf } from '../../../client/core/inbox/acknowledge.ts';

test('a process that declares no acknowledgement gets a row for each accepted message and each fault', () => {
  const fault = (field) => ({ code: '102', field, message: 'Not valid', remedy: 'Mend it' });
  const messages = [
    { id: 7, type: 'BID', subject: 'HUB1', lines: { '': 2 }, faults: [] },
    { id: 8, type: 'BID', subject: null, lines: { '': 3 }, faults: [fault('price'), fault('day')] },
  ];
  const answer = { sender: 'RETA', file: { name: 'b.csv' }, messages, now: new Date('2027-03-01T01:02:03Z') };
  const [mail, ...others] = acknowledgementsOf([{ processes: [{ kind: 'bids' }] }], 'bids', answer);

  expect([mail.recipient, mail.name, others]).toEqual(['RETA', 'ACKNOWLEDGEMENT20270301010203.txt', []]);
  expect(mail.content.trim().split('\r\n').slice(1)).toEqual([
    'b.csv,2,BID,HUB1,accepted,,,,',
    'b.csv,3,BID,,refused,102,price,Not valid,Mend it',
    'b.csv,3,BID,,refused,102,day,Not valid,Mend it',
  ]);
});
