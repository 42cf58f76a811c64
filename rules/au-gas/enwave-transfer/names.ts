import type { Transfer } from '../../../schemas/au-gas/enwave-transfer/transfer.ts';

/** Schedule 1. Its spaces may be underscores, and whatever follows the batch is passed over. */
const STANDARD =
  /^[A-Z]+[ _]+(?<retailer>[A-Z0-9]{1,4})[ _]+[A-Z0-9]{1,4}[ _]+\d{6}[ _]+(?<batch>\d{3})(?!\d)/;

export function typeInName(name: string): string | undefined {
  return /^[A-Z]+(?=[ _.]|$)/.exec(name.toUpperCase())?.[0];
}

export function readName(name: string): { retailer: string; batch: string } | undefined {
  const { retailer, batch } = STANDARD.exec(name.toUpperCase())?.groups ?? {};
  return retailer && batch ? { retailer, batch } : undefined;
}

/** A batch's rows are passed on one to a file, so a reference after the standard name tells them apart. */
export function nameOf(
  type: string,
  { incoming, network, lodgedOn, batch }: Transfer,
  reference: string,
): string {
  return `${[type, incoming, network, lodgedOn.slice(2).replaceAll('-', ''), batch, reference].join('_')}.csv`;
}
