import { Command } from 'commander';
import { OPERATOR } from '../../../schemas/core/participants.ts';
import type { ImportSummary } from '../../../schemas/nz-gas/import/import.ts';
import { contentOf } from '../../core/content.ts';
import { counted } from '../../core/counted.ts';
import { explain } from '../../core/failure.ts';
import { withLifetime } from '../../core/lifetime.ts';
import type { LoadMarkets } from '../../core/market.ts';
import { dataDirOption } from '../../core/options.ts';

type Options = { dataDir: string; dryRun?: boolean };

export function importCommand(loadMarkets: LoadMarkets): Command {
  return new Command('import')
    .description('load an existing New Zealand registry from PR-030 event files, all or nothing')
    .argument('<file...>')
    .option('--dry-run', 'check the files against the store, and change nothing')
    .addOption(dataDirOption())
    .action((paths: string[], { dataDir, dryRun }: Options) =>
      withLifetime(async (lifetime) => {
        const { connectToDatabase } = await import('../../core/runtime/database-alone.ts');
        const { actAs } = await import('../../../client/core/session.ts');
        const { importRegistry } = await import('../../../client/nz-gas/import/import.ts');
        const { requireThisRelease } = await import('../../../db/core/migrate.ts');
        const { database, engine } = await connectToDatabase(loadMarkets, dataDir, lifetime);
        const { signal } = lifetime;
        const sources = paths.map((name) => ({ name, open: () => contentOf(name) }));
        try {
          await requireThisRelease(database);
          console.log(
            describe(
              await importRegistry(await actAs(engine, OPERATOR), sources, { dryRun, signal }),
              dryRun,
            ),
          );
        } catch (error) {
          console.error(`${signal.aborted ? 'Interrupted.' : explain(error)}\nNothing was imported.`);
          process.exitCode = 1;
        }
      }),
    );
}

function describe(
  { icps, events, switches, openSwitches, alreadyThere }: ImportSummary,
  dryRun = false,
): string {
  const what = `${counted(icps, 'ICP')}, ${counted(events, 'event')} and ${counted(switches, 'switch', 'switches')}`;
  return [
    `${dryRun ? 'No faults. Without --dry-run this would import' : 'Imported'} ${what} (${openSwitches.toLocaleString('en')} open).`,
    alreadyThere > 0 && `The register has ${counted(alreadyThere, 'ICP')} of the files already.`,
    openSwitches > 0 && !dryRun && 'The open switches’ workflows start as soon as Linepack is running.',
  ]
    .filter(Boolean)
    .join('\n');
}
