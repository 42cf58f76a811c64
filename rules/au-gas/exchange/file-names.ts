import { ALL } from '../../../schemas/au-gas/exchange/exchange.ts';
import { COMPLETE_LISTING, FILE_EXCHANGES } from '../../../schemas/au-gas/exchange/file-exchanges.ts';
import { REGIONS, Region } from '../../../schemas/au-gas/registry/regions.ts';

export interface FileName {
  region: Region;
  transaction: string;
  /** `FROM_TO`. A GBO id may itself hold an underscore. */
  parties: string;
  stamp: string;
}

/** CSV 3.1. The operator's stamp ends in a sequence, and a browser may number a copy. */
const STANDARD = /^([A-Z]+)_([A-Z]+)_([\w-]+_[\w-]+)_(\d{12}[0-9A-Z]{2})( ?\(\d+\))?\.CSV$/;
/** Victorian CSV 6.13: T299 goes by its network operator alone. */
const LISTING = /^([\w-]{1,10})_(\d{14})\.CSV$/;

export function readFileName(path: string): FileName | undefined {
  const name = path.toUpperCase().replace(/^.*\//, '');
  const [, market, transaction = '', parties = '', stamp = ''] = STANDARD.exec(name) ?? [];
  const region = Region.options.find((each) => REGIONS[each].market === market);
  // Victoria's table of names misspells this one.
  return region && { region, transaction: transaction.replace('DATAACHANGE', 'DATACHANGE'), parties, stamp };
}

/** Whether a file has the standard name of one of the exchanges, which then takes it whatever it holds. */
export function hasExchangeName(path: string): boolean {
  const transaction = readFileName(path)?.transaction;
  const forms = FILE_EXCHANGES.flatMap((exchange) => Object.values(exchange.forms));
  return forms.some((form) => form.as === 'file' && form.table.name === transaction);
}

export function readListingName(name: string): FileName | undefined {
  const [, from, stamp] = LISTING.exec(name.toUpperCase()) ?? [];
  const form = COMPLETE_LISTING.forms.vic;
  if (!stamp || form?.as !== 'file') return undefined;
  return { region: 'vic', transaction: form.table.name, parties: `${from}_${ALL}`, stamp };
}

export function writeFileName({ region, transaction, parties, stamp }: FileName): string {
  return `${REGIONS[region].market}_${transaction}_${parties}_${stamp}.CSV`;
}
