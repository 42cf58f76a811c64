import { readFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import pino from 'pino';
import { beforeAll, describe, expect, test } from 'vitest';
import { createProgram } from '../../cli/core/program.ts';
import { MARKETS } from '../../cli/markets.ts';
import { processesOf } from '../../client/core/market.ts';
import { buildApi } from '../../server/core/app.ts';
import { INSTALLED } from '../support/installed.ts';
import {
  describeCaseKinds,
  describeCommands,
  describeOperations,
  describeTypes,
  describeValues,
  ENTRY_POINTS,
} from './describe.ts';
import { breakages, readSurface } from './surface.ts';

const ROOT = fileURLToPath(new URL('../..', import.meta.url));
const RELEASED = readSurface(readFileSync(new URL('4b4370d.txt', import.meta.url), 'utf8'));
const released = (...starts) =>
  RELEASED.filter(([heading]) => starts.some((start) => heading.startsWith(start)));

let document;
beforeAll(async () => {
  const store = { id: 'released', sandbox: true, markets: INSTALLED };
  const api = await buildApi({ logger: pino({ level: 'silent' }), markets: INSTALLED }, store);
  document = (await api.inject('/openapi.json')).json();
  await api.close();
});

async function values() {
  const described = Object.entries(ENTRY_POINTS).map(async ([name, path]) =>
    describeValues(name, await import(`${ROOT}${path}`)),
  );
  return (await Promise.all(described)).flat();
}

async function workflowTypes() {
  const modules = await Promise.all(INSTALLED.map(({ workflows }) => import(fileURLToPath(workflows))));
  return [['workflow types', modules.flatMap(Object.keys)]];
}

test.each([
  ['operation', ['request', 'response'], () => describeOperations(document)],
  ['kind of case', ['kinds'], () => describeCaseKinds(processesOf(INSTALLED))],
  ['command, argument and flag', ['command'], () => describeCommands(createProgram(MARKETS))],
  ['exported value', ['values'], values],
  ['exported type', ['types'], () => describeTypes(ROOT)],
  ['workflow type', ['workflow'], workflowTypes],
])('every released %s is still there', async (_, headings, today) => {
  expect(released(...headings).flatMap(([, members]) => members)).not.toEqual([]);
  expect(breakages(released(...headings), await today())).toEqual([]);
});

describe('the comparison notices', () => {
  const GNT = '/v1/nz/switching/gnt';
  const gnt = ({ paths }) => paths[GNT].post.requestBody.content['application/json'].schema;
  const view = ({ paths }) => paths['/v1/cases'].get.parameters.find(({ name }) => name === 'view');

  test.each([
    [`request POST ${GNT} is gone`, (copy) => delete copy.paths[GNT]],
    [`request POST ${GNT}: userReference is gone`, (copy) => delete gnt(copy).properties.userReference],
    [
      `request POST ${GNT}: userReference is now required`,
      (copy) => gnt(copy).required.push('userReference'),
    ],
    ['request GET /v1/cases: query:view=open is gone', (copy) => view(copy).schema.enum.shift()],
    [
      'response GET /v1/cases 200: items[].deadlines[].dueAt is gone',
      (copy) => delete copy.components.schemas.Deadline.properties.dueAt,
    ],
  ])('%s', (breakage, change) => {
    const copy = structuredClone(document);
    change(copy);
    expect(breakages(released('request', 'response'), describeOperations(copy))).toContain(breakage);
  });

  test('a flag that is gone', () => {
    const program = createProgram(MARKETS);
    const start = program.commands.find((command) => command.name() === 'start');
    start.options = start.options.filter(({ long }) => long !== '--sandbox');
    expect(breakages(released('command'), describeCommands(program))).toContain(
      'command linepack start: --sandbox is gone',
    );
  });

  test('an export, and a method of the client, that are gone', () => {
    const today = describeValues('linepack/http', { RetailerClient: class {} });
    expect(breakages(released('values of linepack/http'), today)).toEqual(
      expect.arrayContaining([
        'values of linepack/http: Refused is gone',
        'values of linepack/http: RetailerClient.send is gone',
      ]),
    );
  });
});
