import { type Calendars, type Day, isoDate, MARKET_DAYS, NEVER } from './calendar.ts';
import type { Chance } from './chance.ts';
import { aseXml } from './formats.ts';
import { read } from './reads.ts';
import { answerDay, type Message, type Mirn, type Sites, Story } from './story.ts';

interface Transfer {
  story: Story;
  region: 'wa' | 'sa';
  site: Mirn;
  lodged: Day;
}

const KIND = 'sawa-transfer';
const PARTIES = ['RETA', 'RETB', 'NETA'];

export async function sawaTransfer(chance: Chance, sites: Sites, calendars: Calendars): Promise<Story> {
  const region = chance.pick(['wa', 'sa'] as const);
  const site = await sites.mirn(region);
  const calendar = calendars(region);
  const lodged = chance.pick(MARKET_DAYS.filter((day) => day < 23 && calendar.isBusinessDay(day)));
  const transfer = { story: new Story(calendar, site.mirn), region, site, lodged };
  return chance.pick([moveIn, moveIn, moveIn, withdrawn, objected, inSitu])(transfer, chance);
}

/** It follows a fresh read, and so implies no special read. */
function moveIn(transfer: Transfer, chance: Chance): Story {
  const { story, region, site, lodged } = transfer;
  story.send({ day: lodged, ...read(region, 'NETA', site, -60, lodged - 1) });
  story.send(request(transfer, '0002', lodged));
  story.deliver('TFR-PEND-MI-NOTF', ...PARTIES);
  const [due, readOn] = [story.calendar.businessDaysAfter(lodged, 7), answerDay(chance, lodged)];
  if (readOn <= due) return complete(transfer, lodged - 1, readOn);
  // The miss cancels the transfer, so the read is owed no longer and grows no later.
  story.breach('moveInRead', 'NETA', due, 0);
  return cancel(story);
}

function inSitu(transfer: Transfer): Story {
  const { story, lodged } = transfer;
  const earliest = story.calendar.businessDaysAfter(lodged, 5);
  story.send(request(transfer, '0001', earliest));
  story.deliver('TFR-PEND-NOTF', ...PARTIES);
  const readOn = MARKET_DAYS.find((day) => day >= earliest) ?? NEVER;
  return readOn === NEVER ? story.endsAs(KIND, 'PEN') : complete(transfer, -60, readOn);
}

function withdrawn(transfer: Transfer): Story {
  return cancel(answered(transfer, 'RETB', 'withdrawals', {}));
}

/** The objection is left standing, so its timer cancels the transfer. */
function objected(transfer: Transfer): Story {
  const story = answered(transfer, 'NETA', 'objections', { role: 'NO', objectionCode: 'DECLINED' });
  story.deliver('TFR-OBJ-NOTF-IU', 'RETB');
  story.deliver('TFR-OBJ-NOTF-OP', 'NETA');
  return cancel(story);
}

function answered(transfer: Transfer, sender: string, step: string, body: object): Story {
  const { story, region, lodged } = transfer;
  const { file: _, ...asJson } = request(transfer, '0001', story.calendar.businessDaysAfter(lodged, 5));
  story.send(asJson);
  const json = { path: `/v1/au/${region}/transfers/${step}`, body };
  story.send({ day: lodged, sender, json, quotesRequest: true });
  return story;
}

function request({ story, region, site, lodged }: Transfer, changeReason: string, on: Day): Message {
  story.deliver('TFR-NOTF-IU', 'RETB');
  story.deliver('TFR-NOTF-CU', 'RETA');
  story.deliver('TFR-NOTF-NO', 'NETA');
  const proposedDate = isoDate(on);
  const text = `<CATSChangeRequest version="r4"><ChangeReasonCode>${changeReason}</ChangeReasonCode>
<ProposedDate>${proposedDate}</ProposedDate><NMIStandingData xsi:type="ase:GasStandingData" version="r13">
<NMI checksum="${site.checksum}">${site.mirn}</NMI></NMIStandingData></CATSChangeRequest>`;
  return {
    day: lodged,
    sender: 'RETB',
    about: site.mirn,
    json: { path: `/v1/au/${region}/transfers/requests`, body: { ...site, changeReason, proposedDate } },
    file: { format: aseXml(region, 'CATS'), text },
  };
}

function complete({ story, region, site }: Transfer, lastRead: Day, readOn: Day): Story {
  story.send({ day: readOn, ...read(region, 'NETA', site, lastRead, readOn) });
  story.deliver('TFR-CONF-NOTF', ...PARTIES);
  story.deliver('DSD', 'RETB', 'NETA');
  return story.endsAs(KIND, 'COM');
}

function cancel(story: Story): Story {
  story.deliver('TFR-CAN-NOTF', ...PARTIES);
  return story.endsAs(KIND, 'CAN');
}
