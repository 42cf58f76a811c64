import { expect } from 'vitest';
import { aseXml, textOf } from './asexml.ts';
import { REFERENCE } from './market.ts';

export { aseXml, changeRequest, meterData, textOf } from './asexml.ts';

/** A Tuesday morning in Perth, with no holiday in any of the three states for over three weeks. */
export const TUESDAY = '2027-07-06T10:00:00+08:00';

export const AU_REFERENCE = {
  participants: [
    ...REFERENCE.participants,
    { code: 'NETB', name: 'Network B', roles: ['distributor'] },
    { code: 'LAST', name: 'Retailer of last resort', roles: ['retailer'] },
  ],
  gasGates: REFERENCE.gasGates,
  gasZones: [
    { region: 'wa', code: '11061', name: 'Metro North', network: 'NETA', lastResort: 'LAST' },
    { region: 'sa', code: '21011', name: 'Adelaide', network: 'NETA', lastResort: 'LAST' },
    { region: 'vic', code: '31011', name: 'Swan Hill', network: 'NETA', lastResort: 'LAST' },
  ],
};

export async function newMirns(market, count, { region = 'wa', retailer = 'RETA', ...more } = {}) {
  const { status, body } = await market.operator.post(`/v1/sandbox/${region}/mirns`, {
    count,
    retailer,
    ...more,
  });
  expect(status, JSON.stringify(body)).toBe(201);
  return body.items.map(({ mirn, checksum }) => ({ mirn, checksum }));
}

/** Uploads an aseXML message as a participant, and gives the finished file. */
export function sendAseXml(market, from, ...message) {
  const text = aseXml(from, ...message);
  return market.as(from).upload(`${textOf(text, 'MessageID')}.XML`, text);
}

/** Gives a function that fetches what has reached a mailbox since it was last called, as `{ type, name, text }`. */
export function postman(caller) {
  let after = 0;
  return async () => {
    const items = await caller.all(`/v1/mailbox?after=${after}`);
    after = items.at(-1)?.id ?? after;
    return Promise.all(
      items.map(async (item) => ({ ...item, text: await caller.read(`/v1/mailbox/${item.id}`) })),
    );
  };
}

/** Waits for a case to reach a stage, and gives it as the operator sees it. */
export async function reaches(market, caseId, stage) {
  const read = () => market.operator.read(`/v1/cases/${caseId}`);
  await expect.poll(async () => (await read()).stage, { timeout: 30_000 }).toBe(stage);
  return read();
}
