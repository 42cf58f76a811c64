import { zipSync } from 'fflate';
import { describe, expect, test } from 'vitest';
import { readMarketFile } from '../../../../client/core/inbox/read-file.ts';
import { processesOf } from '../../../../client/core/market.ts';
import { MARKETS } from '../../../../client/markets.ts';
import { anAuMarket } from '../../../support/rules/sites.ts';
import { SAMPLES } from '../../../support/samples.ts';

const refData = anAuMarket();
const PROCESSES = processesOf(MARKETS);
const marketsOf = (...ids) => MARKETS.filter(({ id }) => ids.includes(id));
const sample = (name) => SAMPLES.find((each) => each.name.startsWith(name));
const read = ({ name, sender, bytes }, markets, installed) =>
  readMarketFile(bytes, { name, sender, refData, markets }, installed);
const readBy = (file, ...processes) => read(file, [{ id: 'any', processes }]);

test.each(SAMPLES.map((each) => [each.name, each]))('%s has exactly one claimant', (_, file) => {
  const claimants = PROCESSES.filter((process) => readBy(file, process).kind !== null);
  expect(claimants.map(({ kind }) => kind)).toHaveLength(1);
  const own = MARKETS.filter(({ id }) => (id === 'nz-gas') === (file.folder === 'nz-gas'));
  expect(processesOf(own)).toContain(claimants[0]);

  if (!file.name.endsWith('.xml') || file.name.startsWith('TransactionAck')) return;
  const readers = PROCESSES.flatMap(({ transactions = [] }) => transactions).filter(
    (reader) => readBy(file, claimants[0], { transactions: [reader] }).messages[0].type !== 'Unknown',
  );
  expect(readers).toHaveLength(1);
});

test('the order of markets and processes changes no reading', () => {
  const reversed = MARKETS.map((each) => ({ ...each, processes: each.processes.toReversed() })).reverse();
  for (const file of SAMPLES) expect(read(file, reversed), file.name).toEqual(read(file, MARKETS));
});

test('a process that knows a file beats one that takes all XML in order to refuse it', () => {
  const readText = (text) => (text.startsWith('<Bid') ? { type: 'Bid', faults: [], messages: [] } : null);
  const bid = { ...sample('CATSChangeRequest'), bytes: Buffer.from('<Bid/>') };
  expect(readBy(bid, ...PROCESSES).faults).toMatchObject([{ code: '121' }]);
  expect(readBy(bid, ...PROCESSES, { kind: 'bids', readText })).toMatchObject({ kind: 'bids', faults: [] });
});

describe('a store that runs only some markets', () => {
  const zipped = (name, bytes) => ({ ...sample('GAS030'), name: 'a.zip', bytes: zipSync({ [name]: bytes }) });

  test.each([
    ['wa', 'RQSWITCHGNT', 'New Zealand gas'],
    ['wa', 'SVFAULT', 'New Zealand gas'],
    ['wa', 'NRCTN', 'Victoria'],
    ['wa', 'MIRNDISCOVERYREQUEST', 'Victoria'],
    ['wa', 'SAGAS_HEATINGVALUEDATA', 'South Australia'],
    ['wa', 'T1010', 'South Australia'],
    ['nz-gas', 'CATSChangeRequest', 'Western Australia'],
    ['vic', 'CATSChangeRequest', 'Western Australia'],
  ])('%s refuses %s as a file for %s', (id, name, market) => {
    expect(read(sample(name), marketsOf(id), MARKETS)).toMatchObject({
      kind: null,
      messages: [],
      faults: [{ code: '161', message: `This store does not run the market: the file is for ${market}.` }],
    });
  });

  test('each sample is read by some market that runs alone, and refused as another’s by the rest', () => {
    for (const file of SAMPLES) {
      const outcomes = MARKETS.map((market) => read(file, [market], MARKETS).faults[0]?.code ?? 'read');
      expect(outcomes.toSorted(), file.name).toEqual([...Array(MARKETS.length - 1).fill('161'), 'read']);
    }
  });

  test('a ZIP is another market’s only if what it holds is', () => {
    const codeOf = (file) => read(file, marketsOf('wa'), MARKETS).faults[0].code;
    expect(codeOf(zipped('a.csv', sample('GAS030').bytes))).toBe('161');
    expect(codeOf(zipped('a.csv', Buffer.from('Notes')))).toBe('120');
  });

  test('the advice on an unknown file is that of its own markets', () => {
    const notes = { ...sample('GAS030'), bytes: Buffer.from('Notes') };
    const remedyOf = (...ids) => read(notes, marketsOf(...ids), MARKETS).faults[0].remedy;
    expect(remedyOf('wa', 'sa')).toMatch(/^Send an Australian file [^.]+\. The docs have every layout\.$/);
    expect(remedyOf('nz-gas')).toMatch(/^Start a New Zealand file [^.]+\. The docs have every layout\.$/);
  });
});

test('a process reads with the roles that the sender holds in its own market', () => {
  const codesOf = (name, rolesByMarket) => {
    const { bytes, ...file } = sample(name);
    const upload = { ...file, sender: { ...file.sender, roles: [] }, rolesByMarket, markets: MARKETS };
    const reading = readMarketFile(bytes, { ...upload, refData: { ...refData, participants: [] } });
    return [reading, ...reading.messages].flatMap(({ faults = [] }) => faults.map(({ code }) => code));
  };
  expect(codesOf('GAS040', { 'nz-gas': ['retailer'] })).toEqual([]);
  expect(codesOf('GAS040', { wa: ['retailer'] })).toEqual(['111']);
  expect(codesOf('T1010', { sa: ['retailer'] })).toEqual([]);
  expect(codesOf('T1010', { wa: ['retailer'] })).toHaveLength(1);
});
