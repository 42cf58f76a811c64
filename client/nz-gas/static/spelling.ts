import type { Db } from '../../../db/core/connection.ts';
import { knownWords } from '../../../db/nz-gas/static/words.ts';
import { nearSpellings } from '../../../rules/nz-gas/static/spelling.ts';

/** Each costs some hundreds of probes, and with more the search is no longer a small misspelling. */
const MOST_CORRECTED = 2;

/** What each word may mean: itself if any address has it, or else the words one slip away that some address has. */
export async function readingsOf(tx: Db, words: string[]): Promise<string[][]> {
  const known = await knownWords(tx, words);
  const spellings = words.map((word) => (known.includes(word) ? [] : nearSpellings(word)));
  const doubtful = spellings.filter((each) => each.length > 0);
  const near = doubtful.length > MOST_CORRECTED ? [] : await knownWords(tx, doubtful.flat());
  return words.map((word, at) =>
    known.includes(word) ? [word] : (spellings[at] ?? []).filter((spelling) => near.includes(spelling)),
  );
}
