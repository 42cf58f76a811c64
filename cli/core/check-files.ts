import { buffer } from 'node:stream/consumers';
import { type FileCheck, unrecognised } from '../../client/core/check/hooks.ts';
import { checkFile } from '../../client/core/check/index.ts';
import { readJson } from '../../rules/core/files/json.ts';
import { readReferenceData } from '../../rules/core/reference/check.ts';
import { inFile } from '../../schemas/core/faults.ts';
import { listsOf } from '../../schemas/core/market.ts';
import type { ReferenceData } from '../../schemas/core/reference.ts';
import { contentOf } from './content.ts';
import { counted } from './counted.ts';
import { describeFault, Faults } from './failure.ts';
import type { InstalledMarket } from './market.ts';

export interface CheckCommandOptions {
  sender?: string;
  market?: string;
  json?: boolean;
}

export async function checkFiles(
  markets: InstalledMarket[],
  paths: string[],
  { sender, json, ...options }: CheckCommandOptions,
): Promise<void> {
  const refData = options.market === undefined ? undefined : await readMarket(markets, options.market);
  const files: (FileCheck & { file: string })[] = [];
  for (const name of paths) {
    const check = await checkFile({ name, open: () => contentOf(name) }, { markets, sender, refData }).catch(
      (error) => {
        if (!(error instanceof Faults)) throw error;
        return unrecognised(error.faults.map(({ file: _, ...found }) => found));
      },
    );
    files.push({ file: name, ...check });
  }
  const notChecked = ['the register', ...(refData ? [] : ['reference data'])];
  const caveat = `Checks against ${notChecked.join(' and ')} are not made${refData ? '' : '; --market gives the reference data'}.`;
  console.log(
    json ? JSON.stringify({ files, notChecked }, null, 2) : [...files.flatMap(describe), caveat].join('\n'),
  );
  if (files.some(({ faults }) => faults.length > 0)) process.exitCode = 1;
}

async function readMarket(markets: InstalledMarket[], path: string): Promise<ReferenceData> {
  const json = readJson(await buffer(contentOf(path)));
  const market = json.ok ? readReferenceData(listsOf(markets), json.value) : json;
  if (!market.ok) throw new Faults(inFile(path, market.faults));
  return market.value;
}

function describe({
  file,
  kind,
  type,
  sender,
  records,
  faults,
  warnings,
}: FileCheck & { file: string }): string[] {
  const what = kind
    ? `${type ?? 'a file'} (${kind})${sender ? ` from ${sender}` : ''}, ${counted(records, 'record')}`
    : 'not recognised';
  const found = [
    faults.length > 0 ? counted(faults.length, 'fault') : 'no faults',
    ...(warnings.length > 0 ? [counted(warnings.length, 'warning')] : []),
  ];
  return [
    `${file}: ${what}, ${found.join(', ')}`,
    ...faults.map((each) => `  ${describeFault(each)}`),
    ...warnings.map((each) => `  Warning: ${describeFault(each)}`),
  ];
}
