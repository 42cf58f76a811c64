import { open, rename, rm, stat } from 'node:fs/promises';
import { Command } from 'commander';
import { withLifetime } from '../lifetime.ts';
import type { LoadMarkets } from '../market.ts';
import { dataDirOption } from '../options.ts';

type Options = { dataDir: string };

export function backupCommand(loadMarkets: LoadMarkets): Command {
  return new Command('backup')
    .description('write the whole store to a file, whether or not Linepack is running')
    .argument('<file>')
    .addOption(dataDirOption())
    .action((path: string, { dataDir }: Options) =>
      withLifetime(async (lifetime) => {
        await refuseFolder(path);
        const { connectToDatabase } = await import('../runtime/database-alone.ts');
        const { dump } = await import('../../../db/core/backup/dump.ts');
        const { database } = await connectToDatabase(loadMarkets, dataDir, lifetime);
        // It holds customers' details, and a backup that fails must not replace one that is whole.
        const draft = `${path}.${process.pid}.part`;
        const file = await open(draft, 'wx', 0o600).catch(({ code }) => {
          throw new Error(
            `Cannot write ${path} (${code}). Give a file in a folder that exists and that you may write to.`,
          );
        });
        lifetime.defer(() => rm(draft, { force: true }));
        const { takenAt } = await dump(database, file.createWriteStream({ flush: true }));
        await rename(draft, path);
        console.log(`Wrote the store as it stood at ${takenAt} to ${path}.`);
      }),
    );
}

export function restoreCommand(loadMarkets: LoadMarkets): Command {
  return new Command('restore')
    .description('load a backup into an empty database at DATABASE_URL, or into a new data folder')
    .argument('<file>')
    .addOption(dataDirOption())
    .action((path: string, { dataDir }: Options) =>
      withLifetime(async (lifetime) => {
        await refuseFolder(path);
        const file = await open(path).catch(({ code }) => {
          throw new Error(`Cannot read ${path} (${code}). Give a file that \`linepack backup\` wrote.`);
        });
        lifetime.defer(() => file.close());
        const { connectToDatabase } = await import('../runtime/database-alone.ts');
        const { restore } = await import('../../../db/core/backup/restore.ts');
        const { startAfresh } = await import('../../../client/core/index.ts');
        const { database, engine } = await connectToDatabase(loadMarkets, dataDir, lifetime, true);
        const { takenAt } = await restore(database, file.createReadStream());
        const { id, workflows } = await startAfresh(engine);
        console.log(`Restored the store as it stood at ${takenAt}, as store ${id}.`);
        console.log(
          `Start Linepack, and the ${workflows} workflows of its open cases will start from the record.`,
        );
      }),
    );
}

async function refuseFolder(path: string): Promise<void> {
  const found = await stat(path).catch(() => undefined);
  if (found?.isDirectory()) throw new Error(`${path} is a folder. Give the name of the backup’s file.`);
}
