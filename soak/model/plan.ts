import { Calendar, type Calendars, type Day, type Declaration, MARKET_DAYS } from './calendar.ts';
import { Chance } from './chance.ts';
import { enwaveTransfer } from './enwave-transfer.ts';
import type { Expected } from './ledger.ts';
import { nzAllocation } from './nz-allocation.ts';
import { nzSwitch, openingSwitch } from './nz-switch.ts';
import { sawaTransfer } from './sawa-transfer.ts';
import { type Filed, PostRoom, type Sending } from './sendings.ts';
import { nzFault, waOrder } from './service-request.ts';
import type { Sites, Story } from './story.ts';

/** Requests that may go at once. Each is a list to send in order, and a round is stored before the next begins. */
export type Round = Sending[][];

export interface Plan {
  /** A file of GNTs, sent before anything else. */
  opening: Round;
  days: { day: Day; rounds: Round[] }[];
  expected: Expected;
}

const MIX = [nzSwitch, sawaTransfer, nzSwitch, nzFault, nzSwitch, waOrder, nzSwitch, enwaveTransfer];
const OPENING_ROWS = { least: 24, most: 1000 };

/** A market of at least so many messages. The seed and the declared holidays decide all of it. */
export async function planMarket(
  messages: number,
  seed: number,
  sites: Sites,
  declarations: Declaration[],
): Promise<Plan> {
  const calendars: Calendars = (region) => new Calendar(region, declarations);
  const chance = new Chance(`market ${seed}`);
  const rows = Math.min(OPENING_ROWS.most, Math.max(OPENING_ROWS.least, Math.round(messages / 20)));
  const opening: Story[] = [];
  while (opening.length < rows) opening.push(openingSwitch(await sites.icp(), rows, calendars));

  const allocation = nzAllocation(chance, calendars);
  const stories = [allocation.story];
  for (let planned = rows + allocation.story.messages.length; planned < messages; ) {
    const story = await (MIX[stories.length % MIX.length] ?? nzSwitch)(chance, sites, calendars);
    stories.push(story);
    planned += story.messages.length;
  }

  const all = [...opening, ...stories];
  const expected: Expected = {
    outcomes: [],
    cases: all.flatMap(({ cases }) => cases),
    deliveries: all.flatMap(({ deliveries }) => deliveries),
    breaches: all.flatMap(({ breaches }) => breaches),
    gates: allocation.gates,
    optional: [],
    resendable: new Map(),
  };
  const post = new PostRoom(chance, expected);
  return {
    opening: roundsOf(1, opening, post, chance).flat(),
    days: MARKET_DAYS.map((day) => ({ day, rounds: roundsOf(day, stories, post, chance) })),
    expected,
  };
}

/** The nth round has each story's nth message of the day, as JSON or in a file with others like it. */
function roundsOf(day: Day, stories: Story[], post: PostRoom, chance: Chance): Round[] {
  const rounds: { json: Round; files: Map<string, Filed[]> }[] = [];
  for (const story of stories) {
    let first: Sending | undefined;
    for (const [index, message] of story.messages.filter((each) => each.day === day).entries()) {
      rounds[index] ??= { json: [], files: new Map() };
      const round = rounds[index];
      const { json, file, sender, quotesRequest } = message;
      if (json && (!file || chance.percent(50))) {
        const sending = post.json(message, json, quotesRequest ? first?.name : undefined);
        first ??= sending;
        round.json.push([sending]);
      } else if (file) {
        const key = `${sender} ${file.format.id}`;
        round.files.set(key, [...(round.files.get(key) ?? []), { ...file, message }]);
      }
    }
  }
  return rounds.map(({ json, files }) => [
    ...[...files.values()].flatMap((rows) => filesOf(day, rows, post)),
    ...json,
  ]);
}

function filesOf(day: Day, rows: Filed[], post: PostRoom): Round {
  const files: Round = [];
  for (let [next] = rows; next; [next] = rows)
    files.push(post.file(day, next.message.sender, next.format, rows.splice(0, next.format.holds)));
  return files;
}
