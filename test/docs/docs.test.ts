import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { declaredIn } from '../../docs/generate/au-layouts.ts';
import { PAGES } from '../../docs/generate/pages.ts';
import { ALL_FAULTS } from '../../docs/generate/result-codes.ts';

const docs = new URL('../../docs/', import.meta.url);
const read = (name) => readFileSync(new URL(name, docs), 'utf8');

test.each(Object.entries(PAGES))('%s is what `npm run docs` would write', (name, render) => {
  expect(read(name)).toBe(render());
});

test('every table and transaction of the Australian processes is among their layouts', async () => {
  const schemas = new URL('../schemas/', docs);
  const files = readdirSync(schemas, { recursive: true }).filter((name) =>
    /^(au-\w+|\w+-transfer)\/.*\.ts$/.test(name),
  );
  const modules = await Promise.all(files.map((name) => import(new URL(name, schemas).href)));
  const names = modules.flatMap(declaredIn).map(({ element, name }) => element ?? name);
  expect(names).toEqual(expect.arrayContaining(['CATSChangeRequest', 'PROV-BSD']));
  expect(names.filter((name) => !read('au-layouts.md').includes(`### ${name}`))).toEqual([]);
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
