import type { Actor, AuditEntry } from '../../../schemas/core/access/audit.ts';
import type { Stamp } from '../../../schemas/core/participants.ts';
import {
  entriesOf,
  type ReferenceData,
  type ReferenceList,
  type ReferenceLists,
} from '../../../schemas/core/reference.ts';
import type { Period } from '../../../schemas/core/time.ts';
import { keyOf } from './merge.ts';

type Entry = Period & { changed?: Stamp | undefined; expired?: Stamp | undefined };

const VERBS = { insert: 'Added', update: 'Changed', delete: 'Deleted' };

const withoutStamps = ({ changed: _, expired: _expired, ...content }: Entry): Period => content;

function spell(entry: Entry): string {
  const fields = Object.entries(withoutStamps(entry)).filter(([, value]) => value !== undefined);
  return JSON.stringify(fields.sort(([a], [b]) => a.localeCompare(b)));
}

/**
 * Stamps each entry of the audited lists that a change adds or alters, and words the change for the
 * audit trail. An entry that is only given again keeps its stamp.
 */
export function revise(
  lists: ReferenceLists,
  before: ReferenceData,
  after: ReferenceData,
  actor: Actor,
): { refData: ReferenceData; entries: AuditEntry[] } {
  const stamp = { at: actor.at.toISOString(), by: actor.logon ?? actor.company };
  const entries: AuditEntry[] = [];
  const revised = Object.entries(lists).flatMap(([name, list]) => {
    if (!list.auditedAs || entriesOf(before, name) === entriesOf(after, name)) return [];
    const earlier = new Map<string, Entry>(
      entriesOf(before, name).map((entry) => [keyOf(list, entry), entry]),
    );
    const stamped = entriesOf(after, name).map((entry: Entry): Entry => {
      const was = earlier.get(keyOf(list, entry));
      earlier.delete(keyOf(list, entry));
      if (was && (was === entry || spell(was) === spell(entry))) return was;
      entries.push(auditOf(name, list, was ? 'update' : 'insert', entry, was));
      const expired = list.stampsExpiry && entry.to && ((entry.to === was?.to && was.expired) || stamp);
      return { ...withoutStamps(entry), changed: stamp, ...(expired && { expired }) };
    });
    entries.push(...[...earlier.values()].map((entry) => auditOf(name, list, 'delete', entry)));
    return [[name, stamped]];
  });
  return { refData: { ...after, ...Object.fromEntries(revised) }, entries };
}

function auditOf(
  name: string,
  list: ReferenceList,
  action: keyof typeof VERBS,
  entry: Entry,
  was?: Entry,
): AuditEntry {
  return {
    type: 'dataChange',
    category: name,
    action,
    summary: `${VERBS[action]} ${keyOf(list, entry).trim()} in the ${list.auditedAs}`,
    details: { ...withoutStamps(entry), ...(was && { before: withoutStamps(was) }) },
  };
}
