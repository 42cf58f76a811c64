import { differenceInCalendarDays } from 'date-fns/differenceInCalendarDays';
import type { ReadType } from '../../../schemas/au-gas/registry/codes.ts';
import { READ_EVENTS as EVENTS } from '../../../schemas/au-gas/registry/faults.ts';
import type { Consumption } from '../../../schemas/au-gas/registry/meter-data.ts';
import type { MeterRead, Site } from '../../../schemas/au-gas/registry/site.ts';
import { type Fault, fault, refuse, when } from '../../../schemas/core/faults.ts';
import { accept } from '../../core/decision.ts';
import { addDays } from '../../core/time/dates.ts';
import { checksumFaults } from './checksum.ts';
import { energyOf } from './energy.ts';
import { standingOn } from './history.ts';
import { type SiteEffect, type SiteRuling, type SiteStep, suspensionFaults } from './step.ts';

/** WA cl 164: a read replaces another of no higher rank. A deemed read is an actual one. */
const RANK: Record<ReadType, number> = { E: 0, A: 1, D: 1, S: 2 };

const TIMES_HIGHEST = 100;
/** About what a household's cooking takes. A vacant site's reads are no guide below this. */
const QUIET_DAY_MJ = 10;

/** WA cl 163 and 164 */
export function decideRead(step: SiteStep<Consumption>): SiteRuling {
  const { id, body, site, sender, today, timers, at } = step;
  const { previousReadDate: from, currentReadDate: to, type } = body;
  const sums = checksumFaults(body, EVENTS.checksum);
  if (!site || !readsMeter(site, sender, [from, today]))
    return refuse(...sums, fault(EVENTS.unknownMirn, 'mirn', body.mirn));

  const calculated = energyOf(body);
  const energy = body.energy?.replace(/^0+(?=\d)/, '') ?? calculated;
  const faults = [
    ...sums,
    ...suspensionFaults(step),
    ...when(
      !energy,
      EVENTS.missing,
      'energy',
      'give it, or the volume or indexes with the heating value and pressure correction factor',
    ),
    ...when(from >= to, EVENTS.backwards, 'currentReadDate'),
    ...when(to > today, EVENTS.future, 'currentReadDate', to),
    ...when(from < addDays(today, -timers.historyDays), EVENTS.tooOld, 'previousReadDate', from),
    ...when(
      standingOn(site, addDays(to, -1)).status === 'Deregistered',
      EVENTS.deregistered,
      'currentReadDate',
    ),
  ];
  if (faults.length > 0 || !energy) return refuse(...faults);

  const read = { messageId: id, from, to, type, energy, index: body.currentIndex ?? null, receivedAt: at };
  const misfit = sequenceFault(site, read);
  if (misfit) return refuse(misfit);
  const doubts = when(
    calculated && calculated !== energy,
    EVENTS.value,
    'energy',
    `${energy} MJ was taken, but its measures give ${calculated}`,
  );
  const siteEvent = {
    type: 'ReadReceived',
    mirn: site.mirn,
    region: site.region,
    at,
    sender,
    readOn: to,
    readType: type,
  } as const;
  return accept([{ read }, ...detailsIn(body, site), { siteEvent }], undefined, [
    ...doubts,
    ...surgeWarnings(site, read),
  ]);
}

/** A read is taken all the same, since a site can change its use. */
function surgeWarnings({ reads }: Site, read: MeterRead): Fault[] {
  const daily = ({ from, to, energy }: MeterRead): number =>
    Number(energy) / differenceInCalendarDays(to, from);
  const highest = Math.max(0, ...reads.map(daily));
  const detail = `${read.energy} MJ was taken, but is over ${TIMES_HIGHEST} times the site’s highest daily use`;
  return when(
    daily(read) > TIMES_HIGHEST * Math.max(highest, QUIET_DAY_MJ) && highest > 0,
    EVENTS.value,
    'energy',
    detail,
  );
}

/** Enwave's metering data providers send reads too (cl 6.8). */
function readsMeter(site: Site, sender: string, days: string[]): boolean {
  return site.details.dataProvider === sender || days.some((day) => standingOn(site, day).network === sender);
}

function sequenceFault(
  { reads, inherited, commissionedOn }: Site,
  { from, to, type }: MeterRead,
): Fault | undefined {
  const last = reads.at(-1);
  const replaced = reads.find(
    (each) => each.from === from && (each.to === to || (each === last && each.to < to)),
  );
  if (replaced)
    return RANK[type] < RANK[replaced.type]
      ? fault(EVENTS.worse, 'type', `${type} cannot replace ${replaced.type}`)
      : undefined;
  const start = last?.to ?? commissionedOn;
  const fits = !last && inherited ? from >= start : from === start;
  return fits ? undefined : fault(EVENTS.gap, 'previousReadDate', `the next read starts on ${start}`);
}

/** The latest read also says which meter is there, and when it will next be read. */
function detailsIn(body: Consumption, { details, reads }: Site): SiteEffect[] {
  const fields = [
    'meterNumber',
    'meterUnits',
    'meterStatus',
    'pressureCorrectionFactor',
    'nextScheduledReadDate',
  ] as const;
  const news = fields.filter((field) => body[field] !== undefined && body[field] !== details[field]);
  if (news.length === 0 || reads.some(({ to }) => to > body.currentReadDate)) return [];
  return [{ details: Object.fromEntries(news.map((field) => [field, body[field]])) }];
}
