import { type Calendars, type Day, isoDate, MARKET_DAYS, NEVER } from './calendar.ts';
import type { Chance } from './chance.ts';
import { enwaveSheet } from './formats.ts';
import { read } from './reads.ts';
import { type Message, type Mirn, type Sites, Story } from './story.ts';

/** A message's fields, each as its JSON key, its column's heading and its value. */
type Columns = [key: string, heading: string, value: string][];

const KIND = 'enwave-transfer';
const AFFECTED = ['RETA', 'NETA', 'META'];
const TRANSFER_DAY: Day = 23;

const notice = (proposed: Day): Columns => [
  ['customerName', 'Customer Name', 'The Occupier'],
  ['streetName', 'Street Name 1', 'Sandbox'],
  ['suburb', 'Site Address City', 'Swan Hill'],
  ['state', 'Site Address State', 'VIC'],
  ['postcode', 'Site Address Postcode', '3585'],
  ['existingMetering', 'Use Existing Metering', 'Y'],
  ['transferType', 'Transfer Type', 'ONSITE'],
  ['specialRead', 'Special Read Required', 'Y'],
  ['proposedDate', 'Proposed Transfer Date', isoDate(proposed)],
  ['historyRequired', 'Consumption History Required', 'N'],
];
const DISTRIBUTION: Columns = [
  ['pressureRegime', 'Pressure Regime', 'Medium'],
  ['networkCharge', 'Network Charge', 'Tariff V'],
  ['loadSheddingCategory', 'Load Shedding Category', 'G'],
];
const METERING: Columns = [
  ['meteringCharge', 'Metering Charge', 'Standard'],
  ['correctionFactor', 'Correction Factor', '1.0109'],
  ['meterLocation', 'Meter Location', 'Front wall'],
];
const METER_DATA: Columns = [['annualConsumption', 'Annual Consumption GJ', '20.5']];

export async function enwaveTransfer(chance: Chance, sites: Sites, calendars: Calendars): Promise<Story> {
  const site = await sites.mirn('vic');
  const story = new Story(calendars('vic'), site.mirn);
  const send = (day: Day, sender: string, type: string, route: string, columns: Columns = []): void =>
    story.send({ day, sender, ...written(site, type, route, columns) });

  const withdraws = chance.percent(70);
  const noticed = chance.pick(withdraws ? MARKET_DAYS.slice(0, -1) : [1, 4]);
  send(noticed, 'RETB', 'NRCTN', 'notices', notice(TRANSFER_DAY));
  story.deliver('NRCTN', ...AFFECTED);
  if (withdraws) {
    send(noticed, 'RETB', 'NRCTW', 'withdrawals');
    story.deliver('NRCTW', ...AFFECTED);
    return story.endsAs(KIND, 'CAN');
  }

  const responded = chance.pick([noticed, 16, TRANSFER_DAY]);
  send(noticed, 'META', 'MPCTR', 'metering-responses', METERING);
  send(noticed, 'META', 'MDPCTR', 'data-responses', METER_DATA);
  send(responded, 'NETA', 'DCTR', 'distributor-responses', DISTRIBUTION);
  for (const type of ['MPCTR', 'MDPCTR', 'DCTR']) story.deliver(type, 'RETB');
  story.owe('DCTR', 'NETA', story.calendar.businessDaysAfter(noticed, 10), responded);

  const confirmed = chance.pick([responded, TRANSFER_DAY]);
  const dayAfter = story.calendar.businessDaysAfter(TRANSFER_DAY, 1);
  send(confirmed, 'RETB', 'NRCTC', 'confirmations');
  story.deliver('CTCONF', 'NETA');
  story.owe('confirmation', 'RETB', responded < TRANSFER_DAY ? TRANSFER_DAY - 1 : dayAfter, confirmed);

  const readOn = chance.percent(75) ? TRANSFER_DAY : NEVER;
  story.owe('transferRead', 'META', dayAfter, readOn);
  if (readOn === NEVER) return story.endsAs(KIND, 'PEN');
  story.send({ day: readOn, ...read('vic', 'META', site, -60, readOn) });
  story.deliver('CTCOM', 'RETB', ...AFFECTED);
  return story.endsAs(KIND, 'COM');
}

function written(site: Mirn, type: string, route: string, columns: Columns): Pick<Message, 'json' | 'file'> {
  const body = { ...site, ...Object.fromEntries(columns.map(([key, , value]) => [key, value])) };
  const headings = columns.map(([, heading]) => heading);
  const text = [site.mirn, site.checksum, ...columns.map(([, , value]) => value)].join();
  return {
    json: { path: `/v1/au/vic/enwave-transfers/${route}`, body },
    file: { format: enwaveSheet(type, headings), text },
  };
}
