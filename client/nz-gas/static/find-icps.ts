import type { Db } from '../../../db/core/connection.ts';
import { icpsByIdentifier, icpsContaining, icpsWithMeter } from '../../../db/nz-gas/registry/search.ts';
import { summariseIcps } from '../../../db/nz-gas/static/current.ts';
import { icpsWithWords, searching } from '../../../db/nz-gas/static/words.ts';
import { distinct } from '../../../rules/core/lists.ts';
import { wordsOf } from '../../../rules/nz-gas/static/spelling.ts';
import type { IcpMatch, IcpMatches } from '../../../schemas/nz-gas/registry/api.ts';
import type { Session } from '../../core/session.ts';
import { readingsOf } from './spelling.ts';

const MOST_MATCHES = 25;
/** One past what is shown, to learn whether there are more. */
const LIMIT = MOST_MATCHES + 1;

/** With fewer than three letters or digits together, the trigram index would be read whole. */
const PART_OF_A_METER = /^(?=.*\d)\S*[a-z\d]{3}\S*$/i;

/** QU-010 and QU-020 from one line of text. Near matches are looked for only when nothing matches as typed. */
export function findIcps({ engine }: Session, text: string): Promise<IcpMatches> {
  return searching(engine.db, async (tx) => {
    const exact = await asTyped(tx, text);
    const icps = exact.length > 0 ? exact : await nearly(tx, text);
    return { ...(await matchesOf(tx, icps)), approximate: exact.length === 0 && icps.length > 0 };
  });
}

/** QU-020: a meter's identifier is unique only among its owner's, so there may be several. */
export function findMeter({ engine }: Session, meter: string): Promise<Omit<IcpMatches, 'approximate'>> {
  return searching(engine.db, async (tx) => matchesOf(tx, await icpsWithMeter(tx, meter, LIMIT)));
}

async function asTyped(tx: Db, text: string): Promise<string[]> {
  const words = wordsOf(text.replace(/\*$/, ''));
  const terms = words.map((word, at) => ({
    spellings: [word],
    partial: text.endsWith('*') && at === words.length - 1,
  }));
  return [
    ...(await icpsByIdentifier(tx, text, LIMIT)),
    ...(terms.length > 0 ? await icpsWithWords(tx, terms, LIMIT) : []),
  ];
}

/** Misspelt words, then words cut short, then the middle of a meter's identifier. */
async function nearly(tx: Db, text: string): Promise<string[]> {
  const words = wordsOf(text.replace(/\*$/, ''));
  if (words.length === 0) return [];
  const readings = await readingsOf(tx, words);
  const unknown = words.filter((word, at) => readings[at]?.[0] !== word);
  const unfinished = unknown.length > 0 ? unknown : words.slice(-1);
  const completed = words.map((word) => ({ spellings: [word], partial: unfinished.includes(word) }));
  const corrected = completed.map((term, at) => (readings[at]?.length ? { spellings: readings[at] } : term));
  const correctable = words.some((word, at) => unknown.includes(word) && readings[at]?.length);
  for (const terms of correctable ? [corrected, completed] : [completed]) {
    const icps = await icpsWithWords(tx, terms, LIMIT);
    if (icps.length > 0) return icps;
  }
  return PART_OF_A_METER.test(text) ? icpsContaining(tx, text, LIMIT) : [];
}

async function matchesOf(tx: Db, found: string[]): Promise<Omit<IcpMatches, 'approximate'>> {
  const shown = distinct(found).slice(0, MOST_MATCHES).sort();
  return { items: await describeIcps(tx, shown), more: found.length > MOST_MATCHES };
}

export async function describeIcps(tx: Db, icps: string[]): Promise<IcpMatch[]> {
  return (await summariseIcps(tx, icps)).map(({ address, ...summary }) => {
    const { propertyName, unit, number, street, suburb, town } = address ?? {};
    const parts = [propertyName, unit, [number, street].join(' ').trim(), suburb, town];
    return { ...summary, address: parts.filter(Boolean).join(', ') };
  });
}
