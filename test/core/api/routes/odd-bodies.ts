import fc from 'fast-check';

const nested = (depth) => `${'{"a":['.repeat(depth)}${']}'.repeat(depth)}`;

/** As JSON text, since JavaScript cannot write some of them. */
const ODD = [
  ...['null', 'true', '[]', '{}', '""', '[null]', '{"__proto__":{"a":1},"toString":1}', '"constructor"'],
  ...['"a\\u0000"', '"\\ud800"', '{"\\u0000\\ud800":1}', `"a${'😀'.repeat(150)}"`, nested(10)],
  ...[
    '1e400',
    '-1',
    '0.5',
    '2147483648',
    '9'.repeat(40),
    `"${'9'.repeat(40)}"`,
    '"0000-01-01"',
    '"9999-12-31"',
  ],
];
const WHOLE = ['null', '["\\u0000"]', '{"\\u0000":"\\ud800"}', nested(5000)];
const HOLE = '\u{10ffff}';

/** A body that is as near to valid as its schema can tell, so that one odd value gets past the first check. */
function likely(schema, name, context) {
  const { document, facts } = context;
  if (schema.$ref) return likely(document.components.schemas[schema.$ref.split('/').at(-1)], name, context);
  const [choice] = schema.anyOf ?? schema.oneOf ?? schema.allOf ?? [];
  if (choice) return likely(choice, name, context);
  if (schema.properties) {
    const entries = Object.entries(schema.properties);
    return Object.fromEntries(entries.map(([key, each]) => [key, likely(each, key, context)]));
  }
  if (schema.items) return [likely(schema.items, name, context)];
  if (schema.enum) return schema.enum[0];
  if (facts[name]) return facts[name];
  if (schema.type === 'boolean') return false;
  if (schema.type !== 'string') return Math.max(1, schema.minimum ?? 1);
  const known = ['1', 'RETA', '2025-08-04', '2025-07', '09:00:00', '2025-08-04T09:00:00+12:00'];
  if (/date$|^from$|on$|day$/i.test(name) && !schema.pattern) return known[2];
  return known.find((text) => new RegExp(schema.pattern ?? '^R').test(text)) ?? '1';
}

/** Every way to put a hole in place of one value. */
function holed(value) {
  if (typeof value !== 'object' || value === null) return [];
  return Object.entries(value).flatMap(([key, inner]) =>
    [HOLE, ...holed(inner)].map((each) => Object.assign(structuredClone(value), { [key]: each })),
  );
}

/** Bodies that are odd as a whole, that have the same odd value in every field, and `count` with one odd value. */
export function oddBodies(schema, context, { count, seed }) {
  const body = likely(schema, '', context);
  const everywhere = JSON.stringify(body, (_, value) => (typeof value === 'object' ? value : HOLE));
  const fill = (text, odd) => text.replaceAll(`"${HOLE}"`, odd);
  const one = fc
    .tuple(fc.constantFrom(HOLE, ...holed(body)), fc.constantFrom(...ODD))
    .map(([shape, odd]) => fill(JSON.stringify(shape), odd));
  return new Set([
    ...WHOLE,
    ...['"\\ud800\\u0000"', '1e400'].map((odd) => fill(everywhere, odd)),
    ...fc.sample(fc.noBias(one), { numRuns: count, seed }),
  ]);
}
