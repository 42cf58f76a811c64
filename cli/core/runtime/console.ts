import { readFile } from 'node:fs/promises';
import { basename } from 'node:path';
import { fileURLToPath } from 'node:url';
import { build } from 'esbuild';
import type { MarketCases } from '../../../client/core/cases/hooks.ts';
import { mailboxTypesOf } from '../../../schemas/core/mailbox-types.ts';
import type { ConsoleFiles } from '../../../server/core/console.ts';
import type { ServerMarket } from '../../../server/core/market.ts';

const source = (name: string): string => fileURLToPath(new URL(`../../../console/${name}`, import.meta.url));

/** What a market declares about the console. */
export interface ConsoleModule {
  /** The module that exports its `consolePart`. Without one, it has only the core's pages. */
  console?: URL;
}

type Market = ServerMarket & Partial<MarketCases> & ConsoleModule;

const bundles = new Map<string, Promise<ConsoleFiles>>();

/** Bundles the console for some markets in memory when it is first asked for, so there is no build step to forget. */
export function consoleFiles(markets: readonly Market[]): Promise<ConsoleFiles> {
  const entry = entryPoint(markets);
  const files = bundles.get(entry) ?? bundle(entry);
  bundles.set(entry, files);
  return files;
}

/** The source of a module that hands the core its markets. Nothing of any other market is bundled. */
function entryPoint(markets: readonly Market[]): string {
  const quoted = JSON.stringify;
  const lines = markets.map((market, index) => {
    const { id, name, calendar, roles, caseKinds = [], console: module } = market;
    const kinds = caseKinds.map(({ kind }) => kind);
    const known = quoted({ id, name, calendar, roles, kinds, mailboxTypes: mailboxTypesOf([market]) });
    return module
      ? `import { consolePart as part${index} } from ${quoted(fileURLToPath(module))};
         markets.push({ ...part${index}(${quoted(id)}), ...${known} });`
      : `markets.push(${known});`;
  });
  return `import { start } from './core/start.tsx';
    const markets = [];
    ${lines.join('\n')}
    start(markets);`;
}

async function bundle(entry: string): Promise<ConsoleFiles> {
  const { outputFiles } = await build({
    stdin: { contents: entry, resolveDir: source('') },
    entryNames: 'main',
    bundle: true,
    splitting: true,
    minify: true,
    format: 'esm',
    jsx: 'automatic',
    loader: { '.woff2': 'file' },
    outdir: 'assets',
    write: false,
  });
  const copied = await Promise.all(
    ['index.html', 'icon.svg'].map(async (name) => [name, await readFile(source(name))] as const),
  );
  return new Map<string, Uint8Array>([
    ...outputFiles.map(({ path, contents }) => [basename(path), contents] as const),
    ...copied,
  ]);
}
