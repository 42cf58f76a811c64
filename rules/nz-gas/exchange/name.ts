import { type Checked, fault, quote, unlessFaulty, when } from '../../../schemas/core/faults.ts';
import type { ReferenceData } from '../../../schemas/core/reference.ts';
import { IsoDate } from '../../../schemas/core/time.ts';
import { EIEP14B_TYPE } from '../../../schemas/nz-gas/exchange/eiep14b.ts';
import { EXCHANGE_FAULTS } from '../../../schemas/nz-gas/exchange/faults.ts';
import { rolesOn } from '../roles.ts';

/** The parts of a GIEP file's name, in capitals, without its extension. */
export type NameParts = Record<keyof typeof PARTS, string>;

const isDay = (digits: string): boolean =>
  /^\d{8}$/.test(digits) && IsoDate.safeParse(digits.replace(/(....)(..)(..)/, '$1-$2-$3')).success;
const atMost = (length: number) => (part: string) => part.length > 0 && part.length <= length;

/** GI-030's table, each with its test and its remedy. */
const PARTS = {
  sender: [atMost(4), 'Give the sender’s participant code.'],
  utility: [atMost(1), 'Give one character, such as G.'],
  recipient: [atMost(4), 'Give the recipient’s participant code.'],
  // The retailer default draft's own type is longer than the convention allows.
  fileType: [(part) => atMost(7)(part) || part === 'CUSINRETRD', 'Give 1 to 7 characters.'],
  reportMonth: [(part) => isDay(`${part}01`), 'Give a month as yyyymm.'],
  runDate: [isDay, 'Give a date as yyyymmdd.'],
  uniqueId: [atMost(60), 'Give 1 to 60 characters.'],
} satisfies Record<string, [(part: string) => boolean, string]>;

const KEYS = Object.keys(PARTS) as (keyof NameParts)[];

/** Splits a name that has seven parts, whatever is in them. */
export function partsOf(name: string): NameParts | undefined {
  const parts = name
    .toUpperCase()
    .replace(/\.[^._]*$/, '')
    .split('_');
  if (parts.length !== KEYS.length) return undefined;
  return Object.fromEntries(KEYS.map((key, index) => [key, parts[index]])) as NameParts;
}

export function isParticipant(refData: ReferenceData, code: string | undefined, on: IsoDate): code is string {
  return code !== undefined && rolesOn(refData, code, on).length > 0;
}

/** GI-030 step 3. The first fault gives a rejected file its name. */
export function checkName(
  name: string,
  owner: string,
  refData: ReferenceData,
  on: IsoDate,
): Checked<NameParts> {
  const parts = partsOf(name);
  if (!parts) return { ok: false, faults: [fault(EXCHANGE_FAULTS.nameForm, 'name', quote(name))] };
  const { sender, recipient, fileType } = parts;
  // EIEP14B ends its names in a UUID, whose hyphens GI-030 does not list.
  const [stray] = (fileType === EIEP14B_TYPE ? /[^\w.-]/u : /[^\w.]/u).exec(name) ?? [];
  const isKnown = isParticipant(refData, recipient, on);
  const faults = [
    ...when(sender !== owner, EXCHANGE_FAULTS.notOwnOutbox, 'name.sender', quote(sender)),
    ...when(!isKnown, EXCHANGE_FAULTS.unknownRecipient, 'name.recipient', quote(recipient)),
    ...when(stray, EXCHANGE_FAULTS.nameCharacters, 'name', quote(stray)),
    ...KEYS.flatMap((key) => {
      const [fits, remedy] = PARTS[key];
      return when(!fits(parts[key]), EXCHANGE_FAULTS.namePart, `name.${key}`, quote(parts[key]), remedy);
    }),
  ];
  return unlessFaulty(faults, parts);
}
