import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { openGateway } from './gateway.ts';

const LIMIT = 16 * 1024 * 1024;
const { dir, stock, received, contentOf, session, anotherServer } = await openGateway();

test('a dropped upload waits, and is resumed and renamed by way of another server', async () => {
  const [first, second] = [await session('RETA'), await session('RETA', await anotherServer())];
  await first.write(await first.open('toreg/drop.filepart', 'w'), 0, 'first half, ');
  first.client.destroy();
  await expect.poll(async () => (await second.stat('toreg/drop.filepart')).size).toBe(12);
  await expect(second.rename('toreg/drop.filepart', 'toreg/drop.csv')).rejects.toThrow(/^648/);

  const handle = await second.open('toreg/drop.filepart', 'r+');
  await second.write(handle, 12, 'second half');
  await second.close(handle);
  expect([...(await received('drop.filepart')), ...(await received('drop.csv'))]).toEqual([]);
  await second.rename('toreg/drop.filepart', 'toreg/drop.csv');
  expect(await contentOf('RETA', 'drop.csv')).toBe('first half, second half');
  expect((await second.stat('toreg/drop.csv')).size).toBe(23);
  expect(await second.names('toreg')).not.toContain('drop.csv');
});

test.each([
  [
    'a gap',
    {},
    [
      [0, 'ab'],
      [5, 'f'],
    ],
  ],
  [
    'a write past the limit',
    {},
    [
      [0, 'ab'],
      [LIMIT, 'c'],
    ],
  ],
  ['less than was declared', { size: 9 }, [[0, 'ab']]],
])('closing after %s fails', async (name, attributes, writes) => {
  const sftp = await session('RETA');
  const handle = await sftp.open(`toreg/${name}`, 'w', attributes);
  for (const [offset, text] of writes) await sftp.write(handle, offset, text).catch(() => {});
  await expect(sftp.close(handle)).rejects.toThrow(/^648/);
  expect(await received(name)).toEqual([]);
});

test('a file of whole blocks is sent by naming its size, and one too large is refused at once', async () => {
  const sftp = await session('RETA');
  const text = 'x'.repeat(8192);
  writeFileSync(join(dir, 'blocks'), text);
  const commands = [
    'put blocks toreg/blocks.size8192.part',
    'rename toreg/blocks.size8192.part toreg/blocks',
  ];
  expect(await stock('RETA', commands)).toMatchObject({ code: 0 });
  expect(await contentOf('RETA', 'blocks')).toBe(text);
  await expect(sftp.open('toreg/large', 'w', { size: LIMIT + 1 })).rejects.toThrow(/^105/);
});

test('an upload that was replaced while open is not received', async () => {
  const sftp = await session('RETA');
  const stale = await sftp.open('toreg/twice.csv', 'w');
  await sftp.write(stale, 0, 'old');
  await sftp.writeFile('toreg/twice.csv', 'new');
  await expect(sftp.close(stale)).rejects.toThrow(/^648/);
  expect(await received('twice.csv')).toHaveLength(1);
});
