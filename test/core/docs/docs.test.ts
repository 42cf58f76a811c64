import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { declaredIn } from '../../../docs/generate/au-gas/layouts.ts';
import { faultsOf } from '../../../docs/generate/core/result-codes.ts';
import { MARKETS, PAGES } from '../../../docs/generate/pages.ts';

const docs = new URL('../../../docs/', import.meta.url);
const read = (name) => readFileSync(new URL(name, docs), 'utf8');

function schemaModules(isWanted) {
  const schemas = new URL('../schemas/', docs);
  const files = readdirSync(schemas, { recursive: true }).filter(
    (name) => name.endsWith('.ts') && isWanted(name),
  );
  return Promise.all(files.map((name) => import(new URL(name, schemas).href)));
}

test.each(Object.entries(PAGES))('%s is what `npm run docs` would write', (name, render) => {
  expect(read(`reference/${name}`)).toBe(render());
});

test('every table and transaction of the Australian processes is among their layouts', async () => {
  const modules = await schemaModules((name) => /^au-gas\/(?!asexml)/.test(name));
  const names = modules.flatMap(declaredIn).map(({ element, name }) => element ?? name);
  expect(names).toEqual(expect.arrayContaining(['CATSChangeRequest', 'PROV-BSD']));
  const [layouts, exchanges] = [read('reference/au-layouts.md'), read('reference/au-exchange-layouts.md')];
  const isListed = (name) =>
    layouts.includes(`### ${name}`) || exchanges.includes(`\`<${name} `) || exchanges.includes(`\`${name}\``);
  expect(names.filter((name) => !isListed(name))).toEqual([]);
});

test('every fault of every table in the schemas is among the result codes or the event codes', async () => {
  const isFault = (each) => ['code', 'message', 'remedy'].every((key) => typeof each?.[key] === 'string');
  const faults = (await schemaModules(() => true))
    .flatMap(Object.entries)
    .filter(([, each]) => each?.constructor === Object)
    .flatMap(([table, each]) =>
      Object.values(each)
        .filter(isFault)
        .map((kind) => ({ table, ...kind })),
    );
  expect(faults.map(({ code }) => code)).toEqual(expect.arrayContaining(['102', '701', '801', '3675']));

  const [results, events] = [read('reference/result-codes.md'), read('reference/au-layouts.md')];
  // The published events 201 and 202 have three digits too, so the table's name decides.
  const isListed = ({ table, code, message }) =>
    (table.endsWith('_EVENTS') ? events : results).includes(`| ${code} | ${message} |`);
  expect(faults.filter((each) => !isListed(each))).toEqual([]);
});

test('no two faults share a result code', () => {
  const codes = faultsOf(MARKETS).map(({ code }) => code);
  expect(codes).toEqual([...new Set(codes)].filter((code) => /^\d{3}$/.test(code)));
});

const pages = readdirSync(docs, { recursive: true }).filter((name) => name.endsWith('.md'));
const found = (text, pattern) => [...text.matchAll(pattern)].map(([, part]) => part);

const linksIn = (name) =>
  found(read(name), /\]\((?!http)([^)]+)/g).map((link) => new URL(link, new URL(name, docs)));

test('the README leads to every page, by way of its index if the page is in a folder', () => {
  const indexOf = (name) => {
    const index = name.replace(/[^/]+$/, 'README.md');
    return name.includes('/') && name !== index ? index : '../README.md';
  };
  // A link to a folder shows the folder's index.
  const isLinked = (name) =>
    linksIn(indexOf(name)).some(
      ({ pathname }) => pathname.replace(/\/$/, '/README.md') === new URL(name, docs).pathname,
    );
  expect(pages.filter((name) => !isLinked(name))).toEqual([]);
});

/** As GitHub makes them. */
const anchorsIn = (page) =>
  found(read(page), /^#+ (.+)$/gm).map((heading) =>
    heading
      .toLowerCase()
      .replace(/[^\w -]/g, '')
      .replaceAll(' ', '-'),
  );

test.each(['../README.md', ...pages])('the links in %s lead to a file, and to a heading in it', (name) => {
  const leadsSomewhere = (target) =>
    existsSync(target) && (!target.hash || anchorsIn(target).includes(target.hash.slice(1)));
  expect(
    linksIn(name)
      .filter((target) => !leadsSomewhere(target))
      .map(String),
  ).toEqual([]);
});

const OPENING = ['Sending', 'Stages', 'Deadlines', 'Who is told'];
const CLOSING = ['How the specification is read', 'Not supported'];

test.each(pages.filter((name) => read(name).includes('\n## Sending\n')))(
  '%s has its sections in the order of every process',
  (name) => {
    const sections = found(read(name), /^## (.+)$/gm);
    const [opening, closing] = [OPENING, CLOSING].map((all) => all.filter((each) => sections.includes(each)));
    const own = sections.filter((each) => !opening.includes(each) && !closing.includes(each));
    expect(sections).toEqual([...opening, ...own, ...closing]);
  },
);
