import { afterAll, beforeAll, expect, test } from 'vitest';
import { openMarket } from '../../support/market.ts';
import { SAMPLES } from '../../support/samples.ts';

const reference = { participants: [{ code: 'RETA', name: 'Retailer A', roles: ['retailer'] }] };
const HEADINGS = 'File,Line,Type,Subject,Result,Code,Field,Message,Remedy';

let market;
beforeAll(async () => {
  market = await openMarket({ markets: ['wa'], reference });
});
afterAll(() => market.close());

async function answerTo(name, content) {
  const file = await market.as('RETA').upload(name, content);
  const mail = await market.as('RETA').mail('ACKNOWLEDGEMENT');
  return { file, answers: mail.map(({ rows }) => rows).filter(([, row]) => row.startsWith(`${name},`)) };
}

test.each([
  ['RQSWITCHGNT.csv', 'New Zealand gas'],
  ['T1010.csv', 'South Australia'],
])('a wa store keeps %s, and refuses it as a file for %s', async (name, owner) => {
  const { file, answers } = await answerTo(name, SAMPLES.find((each) => each.name === name).bytes);
  expect(file).toMatchObject({ accepted: 0, errors: [{ code: '161' }] });
  const refusal = `${name},,,,refused,161,,This store does not run the market: the file is for ${owner}.,`;
  expect(answers).toEqual([[HEADINGS, expect.stringContaining(refusal)]]);
  // It may hold customers' details.
  const statusFor = async (code) => (await market.as(code).get(`/v1/files/${file.id}/content`)).status;
  expect([await statusFor('RETA'), await statusFor('operator')]).toEqual([200, 403]);
});

test('an unknown file gets a plain acknowledgement with nothing of New Zealand', async () => {
  const { answers } = await answerTo('notes.txt', 'Dear operator');
  expect(answers).toEqual([[HEADINGS, expect.stringMatching(/^notes\.txt,1,,,refused,121,.*as aseXML/)]]);
  expect(answers[0][1]).not.toMatch(/New Zealand|HDR/);
  expect((await market.as('RETA').read('/v1/mailbox')).items.map(({ type }) => type)).not.toContain('RSACK');
});
