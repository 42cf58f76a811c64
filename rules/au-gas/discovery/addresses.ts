import type { Search, Sought } from '../../../schemas/au-gas/discovery/enquiry.ts';
import { ADDRESS, type Address } from '../../../schemas/au-gas/registry/details.ts';
import { distinct } from '../../core/lists.ts';

const PARTS = Object.keys(ADDRESS) as (keyof Address)[];
const LONGEST_NAME_IN_WORDS = 6;

const folded = (text = ''): string => text.replace(/\s/g, '').toUpperCase();

/** A gap between two numbers is kept, or unit 1 at number 12 would be unit 11 at number 2. */
const foldedLine = (line: string): string =>
  folded(line.replace(/(?<=\d)[\s,]+(?=\d)/g, '/').replace(/[,.]/g, ''));

/** `U 2, 52A High ST, Brompton SA 5007` */
export function lineOf(address: Partial<Address>): string {
  const { houseNumber, houseNumberSuffix = '', lotNumber } = address;
  const number = houseNumber ? houseNumber + houseNumberSuffix : lotNumber && `Lot ${lotNumber}`;
  return [
    [address.flatType, address.flatNumber],
    [address.floorType, address.floorNumber],
    [address.buildingName],
    [number, address.streetName, address.streetType, address.streetSuffix],
    [address.suburb, address.state, address.postcode],
  ]
    .map((words) => words.filter(Boolean).join(' '))
    .filter(Boolean)
    .join(', ');
}

/** What a line may leave out, from nothing up to all that tells one flat from another. */
const OMISSIONS: (keyof Address)[][] = [
  [],
  ['flatType'],
  ['floorType', 'floorNumber', 'buildingName'],
  ['floorType', 'floorNumber', 'buildingName', 'flatType'],
  ['floorType', 'floorNumber', 'buildingName', 'flatType', 'flatNumber'],
];

function isLineOf(line: string, address: Address): boolean {
  const numbered = address.houseNumber ?? address.lotNumber;
  return OMISSIONS.filter((omitted) => numbered || !omitted.includes('buildingName'))
    .flatMap((omitted) => [omitted, [...omitted, 'state']])
    .map((omitted) =>
      Object.fromEntries(
        Object.entries(address).filter(([part]) => !omitted.includes(part as keyof Address)),
      ),
    )
    .some((rest) => foldedLine(lineOf(rest)) === foldedLine(line));
}

/** WA cl 75(2): each part that is given must be the same. One that is left out matches anything. */
export function isAt(sought: Exclude<Sought, { mirn: string }>, address: Address | undefined): boolean {
  if (!address) return false;
  if ('addressLine' in sought) return isLineOf(sought.addressLine, address);
  return PARTS.every(
    (part) => !sought.address[part] || folded(sought.address[part]) === folded(address[part]),
  );
}

/** Narrows the register to a few candidates, among which `isAt` decides. */
export function searchFor(sought: Sought): Search {
  if ('mirn' in sought) return { mirn: sought.mirn };
  if ('address' in sought) {
    const { postcode, suburb, streetName, houseNumber } = sought.address;
    const street = { postcode: [postcode], suburb: [suburb], streetName: [streetName] };
    return { parts: { ...street, ...(houseNumber && { houseNumber: [houseNumber] }) } };
  }
  // Nothing marks where a line's street or suburb starts, so any run of its words may be either.
  const words = sought.addressLine.split(/[\s,]+/).filter(Boolean);
  const runs = distinct(
    words.flatMap((_, start) =>
      Array.from({ length: LONGEST_NAME_IN_WORDS }, (__, more) =>
        words.slice(start, start + more + 1).join(''),
      ),
    ),
  );
  const postcode = /(\d{4})\W*$/.exec(sought.addressLine)?.slice(1) ?? [];
  return { parts: { postcode, suburb: runs, streetName: runs } };
}
