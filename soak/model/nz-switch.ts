import { type Calendars, type Day, fileDate, isoDate, MARKET_DAYS, NEVER } from './calendar.ts';
import type { Chance } from './chance.ts';
import { switchFile } from './formats.ts';
import { answerDay, type Icp, type Message, type Sites, Story } from './story.ts';

type Notice = Pick<Message, 'day' | 'json' | 'file'>;

const FIRST_RESPONSES = ['GAN', 'GTN', 'GNW'];

export async function nzSwitch(chance: Chance, sites: Sites, calendars: Calendars): Promise<Story> {
  const site = await sites.icp();
  const [gaining, rival] = chance.pick([['RETB', 'RETC'] as const, ['RETC', 'RETB'] as const]);
  const requested = chance.pick(MARKET_DAYS);
  const answered = answerDay(chance, requested);
  const story = request(new Story(calendars('nz'), site.icp), gaining, gnt(site, requested), answered);
  if (chance.percent(8)) story.send({ ...gnt(site, requested), sender: rival, refusal: '303' });
  if (answered === NEVER) return story.endsAs('nz-switch', 'requested');
  if (chance.percent(15)) return withdraw(story, site, gaining, answered, answerDay(chance, answered));

  let transferred = answered;
  if (chance.percent(80)) {
    story.send({ ...gan(site, answered), sender: 'RETA' });
    story.deliver('RSSWITCHGAN', gaining);
    if (chance.percent(8)) story.send({ ...gan(site, answered), sender: 'RETA', refusal: '312' });
    transferred = answerDay(chance, answered);
    story.owe('GTA', 'RETA', story.calendar.within(requested, 10), transferred);
  }
  if (transferred === NEVER) return story.endsAs('nz-switch', 'accepted');
  story.send({ ...gtn(site, transferred), sender: 'RETA' });
  story.deliver('RSSWITCHGTN', gaining, 'NETA', 'META');
  story.deliver('RSNOTIFY', 'RETA', gaining, 'NETA', 'META');
  return story.endsAs('nz-switch', 'completed');
}

/** A row of the one large file that opens the soak. Nobody answers it, so only its timers can end it. */
export function openingSwitch(site: Icp, rows: number, calendars: Calendars): Story {
  const file = { format: switchFile('GNT', rows), text: gntRow(site) };
  const story = new Story(calendars('nz'), site.icp);
  return request(story, 'RETB', { day: 1, file }, NEVER).endsAs('nz-switch', 'requested');
}

function request(story: Story, gaining: string, notice: Notice, answered: Day): Story {
  story.send({ ...notice, sender: gaining });
  story.deliver('RSSWITCHGNT', 'RETA');
  for (const type of FIRST_RESPONSES) story.owe(type, 'RETA', story.calendar.within(notice.day, 2), answered);
  return story;
}

function withdraw(story: Story, { icp }: Icp, gaining: string, asked: Day, agreed: Day): Story {
  story.send({ ...notice('GNW', asked, { icp, reasonCode: 'CR' }), sender: 'RETA' });
  story.deliver('RSSWITCHGNW', gaining);
  story.owe('GAW', gaining, story.calendar.within(asked, 5), agreed);
  if (agreed === NEVER) return story.endsAs('nz-switch', 'withdrawalRequested');
  story.send({ ...notice('GAW', agreed, { icp, responseCode: 'A' }), sender: gaining });
  story.deliver('RSSWITCHGAW', 'RETA');
  return story.endsAs('nz-switch', 'withdrawn');
}

function notice(type: string, day: Day, body: object, text?: string): Notice {
  const json = { path: `/v1/nz/switching/${type.toLowerCase()}`, body, acknowledgement: 'RSACK' };
  return { day, json, ...(text && { file: { format: switchFile(type), text } }) };
}

const gntRow = ({ icp }: Icp): string => `P,${icp},,,,,,,,,,,S,6,GGRP,,,`;

function gnt(site: Icp, day: Day): Notice {
  const body = { icp: site.icp, switchType: 'S', allocationGroup: '6', profileCode: 'GGRP' };
  return notice('GNT', day, body, gntRow(site));
}

function gan({ icp }: Icp, day: Day): Notice {
  const body = { icp, acceptanceCode: 'AA', expectedSwitchDate: isoDate(day) };
  return notice('GAN', day, body, `P,${icp},,AA,${fileDate(day)},`);
}

function gtn({ icp, meterOwner, meterIdentifier, meterLocationCode, meterPressure }: Icp, day: Day): Notice {
  const register = {
    registerMultiplier: 1,
    registerReadingDigits: 5,
    registerContentCode: 'U',
    switchReading: '01234',
    readingType: 'A',
  };
  const meter = { meterIdentifier, meterLocationCode, lastActualReadingDate: isoDate(day), meterPressure };
  const meters = [{ ...meter, registers: [register] }];
  const rows = [
    `P,${icp},,${fileDate(day)},24,${meterOwner},1,`,
    `M,${icp},${meterIdentifier},${meterLocationCode},${fileDate(day)},${meterPressure},1,`,
    `R,${icp},1,5,U,01234,A`,
  ];
  const body = { icp, switchDate: isoDate(day), annualisedConsumption: '24', meterOwner, meters };
  return notice('GTN', day, body, rows.join('\n'));
}
