const LETTER = 'À-ÖØ-öø-ÿŠšŒœŽžŸ';
const CAPITAL = 'À-ÖØ-ÞŠŒŽŸ';
/** Typography that stands beside any letter, in any number. */
const PUNCTUATION = '\u00a0‘’“”–—…';
/** Signs that Western text never joins to an accented letter or to each other. */
const RARE = '‚ƒ†‡ˆ‰˜¤¥¦¨¬¯¶¸¹¢±µ÷';
const HIGH = `[^\\0-\\x7f${PUNCTUATION}]`;

/** Other code pages spell whole words in high bytes, where Western text has an accent here and there. */
const IMPLAUSIBLE = new RegExp(
  [
    // The five bytes that Windows-1252 leaves unassigned.
    '[\\x80-\\x9f\\ufffd]',
    `${HIGH}{4}`,
    // Three together are Western only within a word, as in "créée".
    `(?<![A-Za-z])[${LETTER}]{3}(?![A-Za-z])`,
    `[${RARE}](?![°²³])${HIGH}|(?![°²³])${HIGH}[${RARE}]`,
    `[à-öø-ÿ][${CAPITAL}]`,
    // Shift JIS: lead bytes that read as signs, each before any second byte.
    '(?:[‚ƒ„†‡ˆ‰‹˜›ŠŒŽšœžŸ][^\\0-?]){2}(?<![šžŠŽ][A-Za-z][šžŠŽ][A-Za-z])',
    '[ƒˆ‰˜][@-~]|[‹ŒŽœžŸ]{2}|[’“”]†|[A-Za-z][“•][A-Za-zÀ-ÿ]',
    // Big5, likewise.
    '[¤¥¦¨¬¯¸][@-z]',
  ].join('|'),
);

/** Where text that was read as Windows-1252 first shows that it is in another code page, or -1. */
export function implausibleAt(text: string): number {
  return text.search(IMPLAUSIBLE);
}
