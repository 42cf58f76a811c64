import {
  type Checked,
  type Fault,
  fault,
  inField,
  refuse,
  unlessFaulty,
  when,
} from '../../../schemas/core/faults.ts';
import { GENERAL_FAULTS } from '../../../schemas/core/general-faults.ts';
import type { IsoDate } from '../../../schemas/core/time.ts';
import type { OwnedCode } from '../../../schemas/nz-gas/registry/reference.ts';
import { STATIC_FAULTS } from '../../../schemas/nz-gas/static/faults.ts';
import {
  CODE_TABLES,
  type CodeChange,
  type CodeRequest,
  type CodeUse,
  MOST_ENTRIES,
} from '../../../schemas/nz-gas/static/owned-codes.ts';
import { groupBy } from '../../core/lists.ts';
import { addDays, overlap } from '../../core/time/dates.ts';

interface CodeContext extends CodeUse {
  today: IsoDate;
}

const FOR_EVER = '9999-12-31';

const keyOf = ({ code, from }: OwnedCode): string => `${code} from ${from}`;

/** An owner's entries as its changes would leave them (SD-030 to SD-050). */
export function changeCodes(
  before: OwnedCode[],
  { list, owner, changes }: CodeRequest,
  context: CodeContext,
): Checked<OwnedCode[]> {
  const existing = new Map(before.map((entry) => [keyOf(entry), entry]));
  const named = groupBy(changes, keyOf);
  const entries = changes.map(entryOf);
  const after = [
    ...before.filter((entry) => !named.has(keyOf(entry))),
    ...entries.filter((entry) => !!entry),
  ];
  if (after.length > MOST_ENTRIES) {
    const detail = `a table holds ${MOST_ENTRIES} entries of one owner`;
    return refuse(
      fault(GENERAL_FAULTS.tooLarge, 'changes', detail, 'Delete the codes that were never used.'),
    );
  }
  const [were, ranges] = [groupBy(before, ({ code }) => code), groupBy(after, ({ code }) => code)];

  function faultsOf(change: CodeChange, entry: OwnedCode | undefined): Fault[] {
    const { code } = change;
    if (change.owner !== owner) return [fault(STATIC_FAULTS.notYours, 'owner', `you are ${owner}`)];
    if (named.get(keyOf(change))?.[0] !== change)
      return [fault(GENERAL_FAULTS.duplicate, 'from', keyOf(change))];
    const ofEntry = entryFaults(change, entry, existing.get(keyOf(change)), context);
    if (ofEntry.length > 0) return ofEntry;
    const rival = entry && ranges.get(code)?.find((other) => other !== entry && overlap(other, entry));
    if (rival) return [fault(STATIC_FAULTS.overlap, 'from', keyOf(rival))];
    if (!CODE_TABLES[list].priced || !context.current.includes(code)) return [];
    const last = definedUntil(ranges.get(code), context.today);
    const shortened = last < definedUntil(were.get(code), context.today);
    return shortened ? [fault(STATIC_FAULTS.leftUndefined, 'to', `${code} after ${last}`)] : [];
  }

  const faults = changes.flatMap((change, at) => inField(`changes[${at}]`, faultsOf(change, entries[at])));
  return unlessFaulty(faults, after);
}

/**
 * A change sent as JSON keeps the fields that it does not name, where a file's row gives them all.
 * One that names only the entry, or repeats its description, reopens it.
 */
export function completeChange(entries: OwnedCode[], change: CodeChange): CodeChange {
  const was = entries.find((entry) => entry.owner === change.owner && keyOf(entry) === keyOf(change));
  if (!was) return change;
  const described = { description: was.description, ...change };
  const corrects = change.newFrom !== undefined || described.description !== was.description;
  return corrects ? { to: was.to, ...described } : described;
}

function entryOf({ owner, code, description, from, to, ...asked }: CodeChange): OwnedCode | undefined {
  return asked.delete === 'Y' ? undefined : { owner, code, description, from: asked.newFrom ?? from, to };
}

function entryFaults(
  change: CodeChange,
  entry: OwnedCode | undefined,
  was: OwnedCode | undefined,
  { today, used }: CodeContext,
): Fault[] {
  if (!was && (!entry || change.newFrom)) return [fault(STATIC_FAULTS.noSuchEntry, 'from', keyOf(change))];
  const isRecord = was !== undefined && was.from <= today && used.includes(was.code);
  const ifUsed = (field: string): Fault[] => when(isRecord, STATIC_FAULTS.used, field, was && keyOf(was));
  if (!entry) return ifUsed('delete');
  return [
    ...(entry.from === was?.from ? [] : ifUsed('newFrom')),
    ...(entry.description === was?.description ? [] : ifUsed('description')),
    ...endFaults(entry, was, today),
  ];
}

function endFaults({ from, to }: OwnedCode, was: OwnedCode | undefined, today: IsoDate): Fault[] {
  const moved = to !== was?.to;
  if (moved && was?.to && was.to <= today) return [fault(STATIC_FAULTS.ended, 'to', was.to)];
  const early = to && ((moved && to <= today) || ((moved || from !== was?.from) && to <= from));
  return early ? [fault(STATIC_FAULTS.endDate, 'to', to)] : [];
}

/** The last day of the unbroken run of ranges that holds today, or else yesterday. */
function definedUntil(ranges: OwnedCode[] | undefined, today: IsoDate): IsoDate {
  let last = addDays(today, -1);
  for (const { from, to } of ranges?.toSorted((a, b) => a.from.localeCompare(b.from)) ?? []) {
    if (from > addDays(last, 1)) break;
    if (!to) return FOR_EVER;
    if (to > last) last = to;
  }
  return last;
}
