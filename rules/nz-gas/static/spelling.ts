import { distinct } from '../../core/lists.ts';

const LETTERS = [...'abcdefghijklmnopqrstuvwxyz'];

/** Any other word is taken as typed: a number, or one so short that a slip makes another word of it. */
const CORRECTABLE = /^[a-z]{4,20}$/;

/** The words of an address as the register's indexes hold them. */
export function wordsOf(text: string): string[] {
  return text
    .normalize('NFD')
    .replace(/\p{M}|['’]/gu, '')
    .toLowerCase()
    .split(/[\s,./()-]+/)
    .filter(Boolean);
}

export function keyOfName(text = ''): string {
  return wordsOf(text).join(' ');
}

/** Every spelling one slip away: a letter added, dropped or changed, or two neighbours swapped. */
export function nearSpellings(word: string): string[] {
  if (!CORRECTABLE.test(word)) return [];
  const spellings = [...word, ''].flatMap((letter, at) => {
    const [before, after] = [word.slice(0, at), word.slice(at + 1)];
    return [
      before + after,
      before + after.slice(0, 1) + letter + after.slice(1),
      ...LETTERS.flatMap((other) => [before + other + after, before + other + letter + after]),
    ];
  });
  return distinct(spellings).filter((spelling) => spelling !== word);
}

/** The first few phrases that take one reading of each word in turn. */
export function phrasesOf(readings: string[][], most: number): string[] {
  return readings
    .reduce<string[][]>(
      (phrases, words) => phrases.flatMap((phrase) => words.map((word) => [...phrase, word])).slice(0, most),
      [[]],
    )
    .map((phrase) => phrase.join(' '));
}
