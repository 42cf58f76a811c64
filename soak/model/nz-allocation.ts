import { type Calendars, type Day, NEVER } from './calendar.ts';
import type { Chance } from './chance.ts';
import { wholeFile } from './formats.ts';
import { GATES, RETAILERS } from './market.ts';
import { Story } from './story.ts';

export const PERIOD = '2027-05';
const DAYS = Array.from({ length: 31 }, (_, index) => `${String(index + 1).padStart(2, '0')}/05/2027`);

export function gigajoules(megajoules: bigint): string {
  return `${megajoules / 1000n}.${String(megajoules % 1000n).padStart(3, '0')}`;
}

/** May's initial allocation, which the timetable runs. One retailer submits late, and none sends its later returns. */
export function nzAllocation(chance: Chance, calendars: Calendars): { story: Story; gates: string[] } {
  const story = new Story(calendars('nz'), PERIOD);
  const businessDay = (count: number): Day => story.calendar.businessDaysAfter(0, count);
  const submit = (day: Day, sender: string, rows: string[]): void =>
    story.send({ day, sender, file: { format: wholeFile('GASACK'), text: rows.join('\r\n') } });
  const quantity = (least: number): bigint => BigInt(least + chance.below(least));

  const gates = GATES.flatMap((gate) => {
    const days = DAYS.map((date) => ({ date, injected: quantity(200_000) }));
    submit(1, 'TSOA', [
      'Daily Delivery Report',
      `WP ID: ${gate}`,
      ...days.map(({ date, injected }) => `${date},,,,,,,,${gigajoules(injected)}`),
      `Totals,,,,,,,,${gigajoules(days.reduce((sum, { injected }) => sum + injected, 0n))}`,
    ]);
    return days.map(({ date, injected }) => `${gate} ${date} ${gigajoules(injected)} GJ`);
  });
  story.deliver('GAR130', 'TSOA');

  const tardy = chance.pick(RETAILERS);
  for (const retailer of RETAILERS) {
    // The deadline is at noon, which the soak's market days open after.
    const due = businessDay(4);
    submit(retailer === tardy ? due : 1, retailer, [
      `HDR,GAS040,${retailer},${retailer},ALLA,01/06/2027,09:00:00,${GATES.length}`,
      ...GATES.map((gate) => `DET,05/2027,${retailer},${gate},NETA,6,,${gigajoules(quantity(2_000_000))},0`),
    ]);
    if (retailer === tardy) story.breach('initialSubmission', retailer, due, 0);
    story.owe('readingFrequency', retailer, businessDay(10), NEVER);
    story.owe('asBilled', retailer, businessDay(11), NEVER);
    for (const report of ['GAR010', 'GAR020', 'GAR030', 'GAR040']) story.deliver(report, retailer);
  }
  return { story: story.endsAs('nz-allocation', 'interim'), gates };
}
