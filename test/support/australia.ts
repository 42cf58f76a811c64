import { expect } from 'vitest';
import { REFERENCE } from './market.ts';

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

let serial = 0;

/** An aseXML message, written by hand. Each body is one transaction. */
export function aseXml(
  from,
  group,
  bodies,
  { market = 'WAGAS', to = 'WAGMO', release = 'r13', ids = [] } = {},
) {
  const transactions = [bodies].flat().map((body, index) => {
    serial += 1;
    return `<Transaction transactionID="${ids[index] ?? `TXN-${serial}`}" transactionDate="2027-07-06T12:00:00+10:00">\n${body}\n</Transaction>`;
  });
  return `<?xml version="1.0" encoding="UTF-8"?>
<ase:aseXML xmlns:ase="urn:aseXML:${release}" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance">
<Header><From>${from}</From><To>${to}</To><MessageID>MSG-${serial}</MessageID>
<MessageDate>2027-07-06T12:00:00+10:00</MessageDate><TransactionGroup>${group}</TransactionGroup><Market>${market}</Market></Header>
<Transactions>
${transactions.join('\n')}
</Transactions>
</ase:aseXML>`;
}

/** Uploads an aseXML message as a participant, and gives the finished file. */
export function sendAseXml(market, from, ...message) {
  const text = aseXml(from, ...message);
  return market.as(from).upload(`MSG-${serial}.XML`, text);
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

/** The text of the first element of a name. */
export const textOf = (xml, name) => new RegExp(`<${name}(?: [^>]*)?(?<!/)>([^<]*)<`).exec(xml)?.[1];

export const changeRequest = ({ mirn, checksum }, reason, date) => `<CATSChangeRequest version="r4">
<ChangeReasonCode>${reason}</ChangeReasonCode>
<ProposedDate>${date}</ProposedDate>
<NMIStandingData xsi:type="ase:GasStandingData" version="r13"><NMI checksum="${checksum}">${mirn}</NMI></NMIStandingData>
</CATSChangeRequest>`;

/** Each read is `[site, from, to, energy, type]`. */
export const meterData = (...reads) => `<MeterDataNotification version="r9">
<RecordCount>${reads.length}</RecordCount>
<CSVConsumptionData>NMI,NMI_Checksum,Previous_Read_Date,Current_Read_Date,Consumed_Energy,Type_of_Read
${reads.map(([{ mirn, checksum }, ...rest]) => [mirn, checksum, ...rest].join()).join('\n')}</CSVConsumptionData>
</MeterDataNotification>`;

/** Waits for a case to reach a stage, and gives it as the operator sees it. */
export async function reaches(market, caseId, stage) {
  const read = () => market.operator.read(`/v1/cases/${caseId}`);
  await expect.poll(async () => (await read()).stage, { timeout: 30_000 }).toBe(stage);
  return read();
}
