import fc from 'fast-check';
import { expect, test } from 'vitest';
import { nearSpellings, phrasesOf, wordsOf } from '../../../../rules/nz-gas/static/spelling.ts';

test('words lose case, macrons, apostrophes and separators, and keep other characters', () => {
  expect(wordsOf(' 2/14 St. John’s Road,Ōtaki-Beach ')).toEqual('2 14 st johns road otaki beach'.split(' '));
  expect(wordsOf('100% a_b c\\')).toEqual(['100%', 'a_b', 'c\\']);
});

test.each(['kowai', 'kowhaii', 'kowhia', 'cowhai', 'okwhai', 'owhai', 'kowha'])(
  '%s is a slip from kowhai',
  (typed) => {
    expect(nearSpellings(typed)).toContain('kowhai');
  },
);

test('numbers and short words are not corrected', () => {
  expect(['1234', '12a', 'ash'].flatMap(nearSpellings)).toEqual([]);
});

function oneSlipApart(a, b) {
  if (a[0] === b[0]) return a !== b && oneSlipApart(a.slice(1), b.slice(1));
  const swapped = a[0] === b[1] && a[1] === b[0] && a.slice(2) === b.slice(2);
  return swapped || a.slice(1) === b.slice(1) || a.slice(1) === b || a === b.slice(1);
}

test('a spelling is offered exactly when it is one slip away', () => {
  const word = fc.stringMatching(/^[ab]{4,6}$/);
  fc.assert(
    fc.property(word, word, (a, b) => nearSpellings(a).includes(b) === oneSlipApart(a, b)),
    { seed: 10, numRuns: 400 },
  );
});

test('phrases take one reading of each word', () => {
  expect(
    phrasesOf(
      [
        ['rata', 'rota'],
        ['road', 'roads'],
      ],
      3,
    ),
  ).toEqual(['rata road', 'rata roads', 'rota road']);
});
