import { execFile } from 'node:child_process';
import { readFile, symlink } from 'node:fs/promises';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { promisify } from 'node:util';
import { expect, test } from 'vitest';
import { start } from '../../support/cli.ts';
import { newFolder } from '../../support/servers.ts';

const root = fileURLToPath(new URL('../../../', import.meta.url));

test('the README’s commands complete a switch, send a file, cause a breach and request a transfer', {
  timeout: 300_000,
}, async () => {
  const cwd = await newFolder();
  for (const folder of ['cli', 'fixtures']) await symlink(join(root, folder), join(cwd, folder));
  const running = await start(join(cwd, '.linepack'), ['--sandbox']);

  const readme = await readFile(join(root, 'README.md'), 'utf8');
  const blocks = [...readme.matchAll(/```sh\n(.*?)```/gs)]
    .map(([, block]) => block)
    .filter((block) => !block.startsWith('npm'));
  const script = blocks.join('\n').replaceAll('http://127.0.0.1:4600', running.url);
  const { stdout } = await promisify(execFile)('bash', ['-e', '-c', script], { cwd });

  expect(stdout).not.toContain('"type":"about:blank"');
  expect(stdout).toContain(`"workflowUrl":"${running.temporalUiUrl}`);
  expect(await running.operator.read('/v1/nz/icps/0000000001SBEC5')).toMatchObject({ retailer: 'RETB' });
  const [transfer] = await running.operator.all('/v1/cases?kind=sawa-transfer');
  expect(transfer).toMatchObject({ stage: 'REQ', facts: { meterType: 'Interval' } });
  expect(stdout).toContain('"type":"TFR-NOTF-CU"');
  const [, file] = /"id":"(\d+)","name":"gnt.csv"/.exec(stdout);
  expect(await running.as('RETC').finishedFile(file)).toMatchObject({ accepted: 2, rejected: 1 });
  await expect
    .poll(() => running.operator.all('/v1/cases?view=breached&subject=0000000002SB205'))
    .toHaveLength(1);
});
