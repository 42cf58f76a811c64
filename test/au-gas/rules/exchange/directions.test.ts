import { describe, expect, test } from 'vitest';
import { EXCHANGES } from '../../../../schemas/au-gas/exchange/catalogue.ts';
import { customerDetails, meterDataFor, readRow, SCHEDULE } from '../../../support/exchanges.ts';
import { csv, held, json, ONE, outcome, TWO, xml } from './support.ts';

const [DOWN, UP] = ['NETA>RETA', 'RETA>NETA'];
const ALL = 'wa sa vic';

// From the specifications' "Received From" and "Sent To", and their notes of which markets use what.
const ALLOWED = {
  'METER-DATA': [ALL, DOWN],
  'METER-DATA-RESPONSE': [ALL, UP, 'RETA>operator'],
  'MISSING-DATA': [ALL, UP],
  'READ-INPUT': ['sa vic', UP],
  'ACCOUNT-CREATION': [ALL, DOWN],
  'SITE-ACCESS': [ALL, DOWN, UP],
  'SITE-ADDRESS': [ALL, DOWN, UP],
  'TARIFF-V': ['sa vic', DOWN],
  'TARIFF-D': ['sa', DOWN],
  'TARIFF-H': ['wa', DOWN],
  'EXCLUDED-SERVICES': [ALL, DOWN],
  DISPUTE: [ALL, UP],
  'DISPUTE-RESOLUTION': [ALL, DOWN],
  'PAYMENT-ADVICE': [ALL, UP],
  'CUSTOMER-DETAILS': ['sa', UP],
  T45: [ALL, UP],
  'T45-SA': ['sa', UP],
  T45A: ['wa sa', UP],
  T46: [ALL, DOWN],
  'INTERVAL-HISTORY': ['wa sa', DOWN],
  'INTERVAL-DATA': ['wa sa', DOWN],
  'HEATING-VALUES': ['sa', DOWN],
  T71: ['sa', UP],
  T74: [ALL, DOWN],
  T75: [ALL, DOWN],
  T136: ['wa vic', DOWN],
  T289: [ALL, DOWN],
  T298: [ALL, DOWN],
  T299: ['vic', 'NETA>operator'],
  T330: ['sa vic', DOWN],
  T333: ['sa vic', DOWN],
  T337: ['vic', 'operator>NETA'],
  T356: ['vic', 'RETA>operator'],
};

const PARTIES = ['NETA', 'RETA', 'META', 'operator'];

test.each(EXCHANGES.map(({ type }) => type))('%s goes only its own way, in its own markets', (type) => {
  const [regions, ...ways] = ALLOWED[type];
  const attempts = ALL.split(' ').flatMap((region) =>
    PARTIES.flatMap((sender) => PARTIES.map((to) => ({ region, sender, to }))),
  );
  const passed = attempts.filter(
    ({ region, sender, to }) =>
      outcome({ type, sender, raw: '{}', envelope: { region }, body: { to, rows: [] } }).faults.length === 0,
  );
  expect(passed.map(({ region, sender, to }) => `${region} ${sender}>${to}`)).toEqual(
    regions.split(' ').flatMap((region) => ways.map((way) => `${region} ${way}`)),
  );
});

test('the wrong way or market is an event in aseXML, and a result code in a file', () => {
  expect(
    [
      xml('RETB', 'RETA', 'MDMT', meterDataFor([readRow(ONE)])),
      xml('RETA', 'NETA', 'CUST', customerDetails(ONE), 'WAGAS'),
      csv('WAGAS_METERREADINGSCHEDULE_NETA_NETB', SCHEDULE),
      csv('WAGAS_METERRANGEUPDATE_NETA_RETA', SCHEDULE),
      json('MISSING-DATA', 'wa', 'RETA', { to: 'ALL', rows: [] }),
    ].flatMap((arrival) => outcome(arrival).faults),
  ).toEqual(['3673 from', '3 null', '752 to', '751 null', '3673 to']);
});

describe('a MIRN in the register', () => {
  const faultsOf = (from, to, holding) =>
    outcome(xml(from, to, 'MDMT', meterDataFor([readRow(ONE)])), { [ONE.mirn]: holding }).faults;

  test('concerns a retailer that has it, had it or is gaining it', () => {
    const holding = held('sa', ['RETA', 'RETB'], { gaining: ['RETC'] });
    expect(['RETA', 'RETB', 'RETC'].flatMap((to) => faultsOf('NETA', to, holding))).toEqual([]);
  });

  test('concerns no other retailer, network or market', () => {
    expect(faultsOf('NETA', 'RETB', held('sa', ['RETA']))).toEqual(['3603 mirn']);
    expect(faultsOf('NETB', 'RETA', held('sa', ['RETA']))).toEqual(['3603 mirn']);
    expect(faultsOf('NETA', 'RETA', held('wa', ['RETA']))).toEqual(['3603 mirn']);
  });

  test('is checked in the same way when the retailer sends', () => {
    const send = (from, to) =>
      outcome(xml(from, to, 'CUST', customerDetails(ONE)), { [ONE.mirn]: held('sa', ['RETA']) }).faults;
    expect([send('RETA', 'NETA'), send('RETB', 'NETA'), send('RETA', 'NETB')]).toEqual([
      [],
      ['3603 mirn'],
      ['3603 mirn'],
    ]);
  });

  test('may be disputed by a retailer that never had it', () => {
    const row = {
      ...ONE,
      invoiceNumber: '1',
      lineId: '1',
      raisedOn: '2027-07-01',
      excludingGst: '10',
      gst: '1',
      includingGst: '11',
      reason: 'NNMI',
    };
    expect(
      outcome(json('DISPUTE', 'sa', 'RETB', { to: 'NETA', rows: [row] }), {
        [ONE.mirn]: held('sa', ['RETA']),
      }).faults,
    ).toEqual([]);
  });
});

describe('a file for ALL', () => {
  const holdings = { [ONE.mirn]: held('vic', ['RETC', 'RETA']), [TWO.mirn]: held('vic', ['RETB']) };
  const HEADINGS = 'NMI,NMI_Checksum,Reading_Day_Change_Effective_Date,Scheduled_Reading_Day_Number\r\n';
  const [one, two] = ['5767656543,7,2027-08-01,12\r\n', '5510419959,1,2027-08-01,13\r\n'];
  const routes = csv('VICGAS_READINGROUTECHANGE_NETA_ALL', HEADINGS + one + two);
  const recipients = ({ mail }) => mail.map(({ recipient }) => recipient);

  test('goes whole to every retailer, if it names no MIRN', () => {
    expect(outcome(csv('VICGAS_METERREADINGSCHEDULE_NETA_ALL', SCHEDULE)).mail).toMatchObject(
      ['RETA', 'RETB', 'RETC'].map((recipient) => ({
        recipient,
        name: 'VICGAS_METERREADINGSCHEDULE_NETA_ALL_20270706093000.CSV',
        content: SCHEDULE,
      })),
    );
  });

  test('gives each retailer the rows of the MIRNs that it has today', () => {
    expect(outcome(routes, holdings).mail).toMatchObject([
      {
        recipient: 'RETA',
        name: 'VICGAS_READINGROUTECHANGE_NETA_RETA_20270706093000.CSV',
        content: HEADINGS + one,
      },
      { recipient: 'RETB', content: HEADINGS + two },
    ]);
  });

  test('is refused if the register lacks one of its MIRNs', () => {
    expect(outcome(routes, { [ONE.mirn]: holdings[ONE.mirn] })).toMatchObject({
      faults: ['754 mirn'],
      mail: [],
    });
  });

  test('goes whole to every retailer if it is the complete listing', () => {
    expect(recipients(outcome(json('T299', 'vic', 'NETA', { to: 'AEMO', rows: [ONE] }), holdings))).toEqual([
      'RETA',
      'RETB',
      'RETC',
    ]);
  });

  test('is how T356 finds the current retailer, and passes the operator by', () => {
    const row = {
      retailerName: 'Retailer B',
      mirn: ONE.mirn,
      givenName: 'Customer 12',
      phone: '1',
      phone2: '2',
      address: '1 High St 3000',
      suburb: 'Melbourne',
      jobs: 'both',
    };
    expect(recipients(outcome(json('T356', 'vic', 'RETB', { to: 'AEMO', rows: [row] }), holdings))).toEqual([
      'RETA',
    ]);
  });
});
