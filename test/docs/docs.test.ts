import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { PAGES } from '../../docs/generate/pages.ts';
import { ALL_FAULTS } from '../../docs/generate/result-codes.ts';

const docs = new URL('../../docs/', import.meta.url);
const read = (name) => readFileSync(new URL(name, docs), 'utf8');

test.each(Object.entries(PAGES))('%s is what `npm run docs` would write', (name, render) => {
  expect(read(name)).toBe(render());
});

test('no two faults share a result code', () => {
  const codes = ALL_FAULTS.map(({ code }) => code);
  expect(codes).toEqual([...new Set(codes)].filter((code) => /^\d{3}$/.test(code)));
});

test.each(['../README.md', ...readdirSync(docs).filter((name) => name.endsWith('.md'))])(
  'the links in %s lead somewhere',
  (name) => {
    const targets = [...read(name).matchAll(/\]\((?!http)([^)#]+)/g)].map(([, target]) => target);
    expect(targets.filter((target) => !existsSync(new URL(target, new URL(name, docs))))).toEqual([]);
  },
);
