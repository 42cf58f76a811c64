import { type Layout, writeRecord } from '../../../../schemas/core/layouts/layout.ts';
import {
  EIEP14B,
  EIEP14B_TYPE,
  NESTING,
  type ProductInformation,
  RECORD_TYPES,
  type RecordType,
} from '../../../../schemas/nz-gas/exchange/eiep14b.ts';
import { writeRows } from '../../../core/files/csv.ts';

const words = (value: string): string[] => value.split(' ');
const alone = (value: string): string[] => [value];

/** The elements that JSON does not hold as strings, numbers apart. */
const LISTS: Record<string, (value: string) => unknown[]> = {
  AttributeIds: words,
  ScheduleIds: words,
  NSP: alone,
  DistributorPriceCategory: alone,
  DistributorLossCategory: alone,
  'RCC-POA': (value) =>
    words(value)
      .map((pair) => pair.split('-'))
      .map(([code, hours]) => [code, Number(hours)]),
};

/** Numbers are written as strings and then lose their quotes, so that none passes through a float. */
const QUOTED_NUMBER = /(?<=\n *"(?:Version|NumValue|Rate|DaylightSavings)": )"([-\d.]+)"/g;

function counting(product: ProductInformation, RecordCount: number): ProductInformation {
  return {
    ...product,
    HDR: product.HDR.map((header) => ({ ...header, FileType: EIEP14B_TYPE, RecordCount })),
  };
}

export function writeEiep14bCsv(product: ProductInformation): string {
  const whole = counting(product, Object.values(product).flat().length - 1);
  return writeRows(
    RECORD_TYPES.flatMap((type) => whole[type].map((record) => writeRecord(EIEP14B[type] as Layout, record))),
  );
}

export function writeEiep14bJson(product: ProductInformation): string {
  const whole = counting(product, product.TARIFF.length);

  function objectsOf(type: RecordType): object[] {
    return whole[type].map((record: Record<string, unknown>) => {
      const fields = Object.keys(EIEP14B[type].fields)
        .filter((key) => record[key] !== undefined)
        .map((key) => [key, LISTS[key]?.(String(record[key])) ?? record[key]]);
      const lists = Object.entries(NESTING[type] ?? {})
        .filter(([, held]) => whole[held].length > 0)
        .map(([key, held]) => [key, objectsOf(held)]);
      return Object.fromEntries([['Type', type], ...fields, ...lists]);
    });
  }

  return `${JSON.stringify(objectsOf('HDR')[0], null, 2).replace(QUOTED_NUMBER, '$1')}\n`;
}
