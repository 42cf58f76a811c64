import { describe, expect, test } from 'vitest';
import { readRows } from '../../../../rules/core/files/csv.ts';
import { readResendFile, storedRequest } from '../../../../rules/nz-gas/notification/read-file.ts';
import { notificationMail } from '../../../../rules/nz-gas/notification/rows.ts';
import { nz } from '../../../support/rules/clock.ts';
import { RETA } from '../../../support/rules/files.ts';
import { anEvent, firstEvents, historyOf, ICP } from '../../../support/rules/register.ts';
import { noticesBetween } from './support.ts';

describe('a notification', () => {
  const HELD = historyOf(firstEvents());
  const envelope = {
    recipient: 'RETA',
    sentAt: nz('2027-03-02 09:05:07'),
    userReference: null,
    messageId: null,
  };
  function fileOf(event, version, state) {
    const [{ line }] = noticesBetween(HELD, historyOf([{ ...event, userReference: 'a, "b"' }], HELD), state);
    return notificationMail(envelope, [line], version);
  }
  /** The filled cells by column, counted from the record type as 0 along NP-030's table. */
  function cellsOf({ content }) {
    const { cells } = readRows(content).value[1];
    return { count: cells.length, ...Object.fromEntries([...cells.entries()].filter(([, cell]) => cell)) };
  }
  const start = { 0: 'DET', 1: '01/03/2027', 2: ICP, 3: 'A' };
  const reference = 'a, "b"';

  test.each([
    ['network', { 5: 'NET-7', 6: 'NETA', 7: 'GATE0001', 9: '400', 14: reference }],
    ['pricing', { 15: 'PRI-7', 17: 'DOA', 20: reference }],
    ['address', { 21: 'ADD-7', 24: 'Rimu Road', 26: 'Hawera', 30: reference }],
    ['retailer', { 31: 'RET-7', 32: 'RETA', 33: '6', 34: 'GGRP', 35: 'META', 36: reference }],
    ['status', { 50: 'STA-7', 51: 'ACTC', 52: 'GAS', 53: reference }],
  ])('of a %s event fills that block alone', (type, block) => {
    expect(cellsOf(fileOf(anEvent(type, '2027-03-01'), 'new'))).toEqual({ count: 60, ...start, ...block });
  });

  test('of metering has the derived values, and the old version ends before the five added parameters', () => {
    const event = anEvent('metering', '2027-03-01', { loggerOwner: 'META', atNetworkPressure: 'Y' });
    const owners = { 43: 'META', 44: 'NONE', 45: 'NONE', 46: 'NONE' };
    const old = { ...start, 37: 'MET-7', 38: 'M1', 40: 'Y', 41: 'N', 42: 'N', ...owners, 49: reference };
    const added = { 54: 'MET-7', 55: 'Y', 56: '400.00', 57: 'Y', 58: '5', 59: '1' };
    expect(cellsOf(fileOf(event, 'old'))).toEqual({ count: 54, ...old });
    expect(cellsOf(fileOf(event, 'new'))).toEqual({ count: 60, ...old, ...added });
  });

  test('has the standard header and name, and marks an ICP that is being switched', () => {
    const mail = fileOf(anEvent('status', '2027-03-01'), 'new', { switching: true });
    expect(mail.name).toBe('NOT20270302090507.txt');
    expect(mail.content).toMatch(
      /^HDR,RSNOTIFY,GREG,RETA,02\/03\/2027,09:05:07,1,\r\nDET,01\/03\/2027,\w+,A,S,/,
    );
  });
});

describe('a file of requests to resend', () => {
  const read = (type, rows, sender = RETA) =>
    readResendFile(
      readRows([`HDR,${type},RETA,GREG,02/03/2027,09:15:00,${rows.length}`, ...rows].join('\n')).value,
      sender,
    );
  const found = (faults) => faults.map(({ line, code, field }) => `${line} ${code} ${field}`);

  test('names the line and field of each bad request, and takes the good', () => {
    const { faults, messages } = read('RQRESENDSW', [
      'DET,01/01/2027,03/04/2027,gtn',
      'DET,01/01/2027,04/04/2027',
      'DET,02/03/2027,01/03/2027',
      'DET,01/03/2027,01/03/2027,GXX',
      'P,01/03/2027,01/03/2027',
    ]);
    expect(faults).toEqual([]);
    expect(messages.map((message) => found(message.faults ?? []))).toEqual([
      [],
      ['3 283 to'],
      ['4 282 to'],
      ['5 102 type'],
      ['6 125 recordType'],
    ]);
  });

  test('as a spreadsheet saves it, is read again from the inbox to the same request', () => {
    const rows = readRows('HDR;RQRESENDNOT;RETA;GREG;2/03/2027;9:15;1\ndet;1-Mar-27;2/3/2027;"a, b"').value;
    const [{ type, raw }] = readResendFile(rows, RETA).messages;
    expect(storedRequest(type, raw)).toEqual({ from: '2027-03-01', to: '2027-03-02', userReference: 'a, b' });
  });

  test('keeps its user reference for the answer when the rest of its header is wrong', () => {
    const rows = readRows(
      'HDR,RQRESENDNOT,RETA,GREG,02/03/2027,09:15:00,2,mine\nDET,01/03/2027,01/03/2027',
    ).value;
    expect(readResendFile(rows, RETA)).toMatchObject({ userReference: 'mine', faults: [{ code: '124' }] });
  });

  test('is refused whole from one who owns no ICPs, or with too many requests', () => {
    const row = 'DET,01/03/2027,01/03/2027';
    expect(read('RQRESENDNOT', [row], { code: 'RETA', roles: ['tso'] }).faults).toMatchObject([
      { code: '111' },
    ]);
    expect(read('RQRESENDNOT', Array(11).fill(row)).faults).toMatchObject([{ code: '105' }]);
    expect(read('RQSWITCHGNT', [row])).toBeNull();
  });
});
