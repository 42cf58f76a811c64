import { beforeEach, expect, test } from 'vitest';
import { API, allocating, EARLY_AUGUST, gas030, gas040, SMALL_MARKET } from '../../../support/allocation.ts';
import { ownMarket } from '../../support/store.ts';

let market;
let agent;
beforeEach(async () => {
  market = await ownMarket({ at: EARLY_AUGUST, reference: SMALL_MARKET });
  agent = allocating(market);
});

const ICP = '0000000002NA86C';
const codesOf = ({ warnings }) => warnings.map(({ code }) => code);

function gas050(retailer, from, to) {
  const rows = Array.from(
    { length: to - from + 1 },
    (_, index) => `DET,07/2025,${retailer},TST00100,NETA,1,XTOU,,${ICP},${from + index}/07/2025,100`,
  );
  return [`HDR,GAS050,${retailer},${retailer},ALLA,01/08/2025,09:00:00,${rows.length}`, ...rows].join('\n');
}

/** The result codes of each acknowledgement of a submission, oldest first. */
async function acknowledged(sender, name) {
  const mail = await market.as(sender).mail('GASACK');
  const details = mail.map(({ rows }) => rows.slice(1).map((row) => row.split(',')));
  return details.filter(([first]) => first[1] === name).map((rows) => rows.map((cells) => cells[3]));
}

test('two retailers on one ICP and day are both warned, and a shorter series ends supply', async () => {
  await agent.send('TSOA', gas030(100));
  const first = await agent.send('RETA', gas050('RETA', 1, 31));
  const second = await agent.send('RETB', gas050('RETB', 16, 31));

  expect([codesOf(first), codesOf(second)]).toEqual([[], ['446']]);
  expect((await market.as('RETA').read(`/v1/files/${first.id}`)).warnings).toMatchObject([
    { code: '446', line: 17, message: expect.stringContaining(`${ICP} on days 16 to 31`) },
  ]);
  await expect.poll(() => acknowledged('RETA', first.name)).toEqual([['000'], ['000', '446']]);
  await expect.poll(() => acknowledged('RETB', second.name)).toEqual([['000', '446']]);

  expect(codesOf(await agent.send('RETA', gas050('RETA', 1, 15)))).toEqual(['443']);
  const { id } = await agent.run();
  expect([await agent.allocated('RETA', id), await agent.allocated('RETB', id)]).toEqual([
    '1500.000',
    '1600.000',
  ]);
});

test('an absurd quantity sent as JSON is warned of in its receipt', async () => {
  await agent.send('TSOA', gas030(100, '05/2025'));
  const { status, body } = await market.as('RETA').post(`${API}/gas040`, {
    period: '2025-05',
    rows: [
      {
        gasGate: 'TST00100',
        network: 'NETA',
        allocationGroup: '6',
        consumption: '1550000',
        historicalEstimate: '0',
      },
    ],
  });

  expect([status, body.warnings]).toMatchObject([201, [{ code: '455', field: 'rows[0].consumption' }]]);
});

test('when the injection comes later, the TSO and the retailer are both warned, once', async () => {
  const absurd = await agent.send('RETA', gas040('RETA', 1_550_000, '01/2025'));
  expect(codesOf(absurd)).toEqual([]);

  expect(codesOf(await agent.send('TSOA', gas030(100, '01/2025')))).toEqual(['456']);
  await agent.send('TSOA', gas030(100, '01/2025'));
  expect(codesOf(await market.as('RETA').read(`/v1/files/${absurd.id}`))).toEqual(['455']);
});

test('before the injection comes, a quantity is held against last month’s', async () => {
  await agent.send('TSOA', gas030(100, '03/2025'));

  expect(codesOf(await agent.send('RETA', gas040('RETA', 1_550_000, '04/2025')))).toEqual(['455']);
});
