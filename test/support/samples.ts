import { readdirSync, readFileSync } from 'node:fs';
import { join, sep } from 'node:path';
import { fileURLToPath } from 'node:url';
import fc from 'fast-check';
import { zipSync } from 'fflate';

const ROLE_OF = {
  RETA: 'retailer',
  RETB: 'retailer',
  NETA: 'distributor',
  META: 'meterOwner',
  TSOA: 'tso',
  operator: 'operator',
};
const FIXTURES = fileURLToPath(new URL('../../fixtures/', import.meta.url));

/** A well-formed file of every type, each in `fixtures/FOLDER/samples/SENDER`. */
export const SAMPLES = readdirSync(FIXTURES, { recursive: true })
  .sort()
  .map((path) => path.split(sep))
  .filter((parts) => parts[1] === 'samples' && parts.length === 4)
  .map(([folder, samples, code, name]) => {
    const bytes = readFileSync(join(FIXTURES, folder, samples, code, name));
    return { name, folder, sender: { code, roles: [ROLE_OF[code]] }, bytes };
  });

const ODD_VALUES = [
  ...['', ' ', '0', '-1', '-0', '1e400', 'NaN', '2147483648', '9'.repeat(40), '0.0000001', '1,5'],
  ...['31/02/2027', '00/00/0000', '31/12/9999', '0000-01-01', '2027-13-45', '13/2025', '25:61:61'],
  ...['2027-07-06T24:00:00+99:99', '0000-01-01T00:00:00Z', '9999-12-31T23:59:59-23:59'],
  ...['__proto__', 'constructor', 'toString', 'HDR', 'DET', 'P', 'M', 'R', 'ALL', 'Totals'],
  ...['=1+1', "'", '\\', '\\u0000', '\\ud800', 'ß'.repeat(4), 'İ', '\uffff', 'x'.repeat(3000)],
  // Either of these leaves half a character wherever text is cut short.
  ...['😀'.repeat(150), `a${'😀'.repeat(150)}`],
];
const ODD_SYNTAX = [
  ...['"', '""', ',', ';', '\t', '\n', '\r', '\0', '\x1a', '\ufeff', '{', '[', 'null'],
  ...['<', '>', '</', '<a>', '<a/>', '&', '&#0;', '&#xD800;', '&#13;', '<![CDATA[', '<!DOCTYPE a>', '<!--'],
  ...[' xsi:nil="true"', ' __proto__="1"'],
];

const VALUE = /[^,<>"\r\n]+|(?<=,)(?=,)/g;
/** What stands between two tags or in an attribute, and so can change without breaking the XML. */
const XML_VALUE = /(?<=>)[^<>,\n]+(?=<\/)|(?<==")[^"]*(?=")|(?<=,)[^<>,\n]*(?=,)/g;
const LINE = /.*\n/g;
const ELEMENT = /<(\w+)[^>]*>[^<]*<\/\1>/g;
const CHARACTER = /./gs;

/** Replaces one of a pattern's matches. */
const change = (pattern, at, replace) => (text) => {
  const all = [...text.matchAll(pattern === VALUE && text.startsWith('<') ? XML_VALUE : pattern)];
  if (all.length === 0) return text;
  const { 0: found, index } = all[at % all.length];
  const another = all[Math.floor(at / all.length) % all.length][0];
  return text.slice(0, index) + replace(found, another) + text.slice(index + found.length);
};

const place = fc.noBias(fc.nat(2 ** 30));
const edit = (patterns, ...replacements) =>
  fc
    .tuple(fc.constantFrom(...patterns), place, fc.noBias(fc.constantFrom(...replacements)))
    .map((drawn) => change(...drawn));
const mutation = fc.oneof(
  { weight: 5, arbitrary: edit([VALUE], ...ODD_VALUES.map((value) => () => value)) },
  { weight: 2, arbitrary: edit([CHARACTER], ...ODD_SYNTAX.map((mark) => (found) => found + mark)) },
  {
    weight: 4,
    arbitrary: edit(
      [VALUE, LINE, ELEMENT],
      () => '',
      (found) => found + found,
      (_, another) => another,
    ),
  },
  place.map((at) => (text) => text.slice(0, at % (text.length + 1))),
);

const flipped = (bytes, at) =>
  bytes.map((byte, index) => (index === at % bytes.length ? byte ^ (at >> 20) : byte));
const zipped = (text, name) => zipSync({ [name]: Buffer.from(text) }, { mtime: '2027-03-01' });
const saving = fc.oneof(
  { weight: 12, arbitrary: fc.constant((text) => Buffer.from(text)) },
  fc.constantFrom(
    (text) => Buffer.from(text, 'utf16le'),
    (text) => Buffer.from(text, 'latin1'),
    zipped,
  ),
  place.map((at) => (text) => flipped(Buffer.from(text), at)),
  place.map((at) => (text, name) => flipped(zipped(text, name), at)),
);

/** A sample's bytes after a few mutations, saved in one of several ways. */
export const mutantsOf = ({ name, bytes }) =>
  fc.tuple(fc.array(mutation, { minLength: 1, maxLength: 3 }), saving).map(([mutations, save]) =>
    save(
      mutations.reduce((text, mutate) => mutate(text), String(bytes)),
      name,
    ),
  );
