// Prints the public surface of commit 4b4370d, by running it. `4b4370d.txt` was made so:
//
//   mkdir ../released && git archive 4b4370d | tar -x -C ../released && cp -al node_modules ../released/
//   npx tsx test/released/record.ts ../released > test/released/4b4370d.txt

import { resolve } from 'node:path';
import pino from 'pino';
import {
  describeCaseKinds,
  describeCommands,
  describeOperations,
  describeTypes,
  describeValues,
  ENTRY_POINTS,
} from './describe.ts';
import { writeSurface } from './surface.ts';

const root = resolve(process.argv[2]);
const load = (path) => import(resolve(root, path));

const { buildApi } = await load('server/app.ts');
const api = await buildApi({ logger: pino({ level: 'silent' }) }, { id: 'released', sandbox: true });
const document = (await api.inject('/openapi.json')).json();
await api.close();

// That release runs its command as soon as it is imported, so the command is caught as it starts to parse.
let program;
const { Command } = await load('node_modules/commander/esm.mjs');
Command.prototype.parseAsync = async function () {
  program = this;
};
await load('cli/main.ts');

const surface = [
  ...describeOperations(document),
  ...describeCaseKinds((await load('client/processes.ts')).PROCESSES),
  ...describeCommands(program),
  ...describeTypes(root),
  ['workflow types', Object.keys(await load('workflows/index.ts'))],
];
for (const [name, path] of Object.entries(ENTRY_POINTS))
  surface.push(...describeValues(name, await load(path)));

process.stdout.write(`# Made by record.ts, which says how. Never edit it.\n${writeSurface(surface)}`);
