import { readdirSync, readFileSync } from 'node:fs';
import { gunzipSync } from 'node:zlib';
import { expect, test } from 'vitest';
import { END_OF_TABLE } from '../../../db/core/backup/format.ts';
import { auGas } from '../../../rules/au-gas/market.ts';
import { nzGas } from '../../../rules/nz-gas/market.ts';
import { MailboxQuery } from '../../../schemas/core/files.ts';
import { mailboxTypesOf } from '../../../schemas/core/mailbox-types.ts';

const MAILBOX_TYPES = mailboxTypesOf([nzGas, ...['wa', 'sa', 'vic'].map(auGas)]);
const ROOT = new URL('../../../', import.meta.url);
const unlisted = (types) => [...new Set(types)].filter((type) => !MAILBOX_TYPES.includes(type));

test('every type can be asked for', () => {
  expect(MAILBOX_TYPES.map((type) => MailboxQuery.parse({ type }).type)).toEqual(MAILBOX_TYPES);
});

test('every type in a store of the last release is listed', () => {
  const text = gunzipSync(readFileSync(new URL('test/stores/after-4-migrations.gz', ROOT))).toString();
  const start = text.indexOf('\n') + 1;
  const { tables } = JSON.parse(text.slice(0, start));
  const index = tables.findIndex(({ name }) => name === 'mail');
  const rows = text.slice(start).split(END_OF_TABLE)[index].trimEnd().split('\n');
  const types = rows.map((row) => row.split('\t')[tables[index].columns.indexOf('type')]);

  expect(new Set(types).size).toBeGreaterThan(15);
  expect(unlisted(types)).toEqual([]);
});

test('every flow that a rule names is listed', () => {
  const sources = readdirSync(new URL('rules', ROOT), { recursive: true }).filter((name) =>
    name.endsWith('.ts'),
  );
  const flows = sources.flatMap((name) =>
    [...readFileSync(new URL(`rules/${name}`, ROOT), 'utf8').matchAll(/flow: '([^']+)'/g)].map(
      ([, flow]) => flow,
    ),
  );

  expect(flows).toContain('DSD');
  expect(unlisted(flows)).toEqual([]);
});
