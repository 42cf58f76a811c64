import type { Actor, AuditEntry } from '../../../schemas/core/access/audit.ts';
import type { Stamp } from '../../../schemas/core/participants.ts';
import type { ReferenceData } from '../../../schemas/core/reference.ts';
import type { Period } from '../../../schemas/core/time.ts';
import { STATIC_LISTS, STATIC_TABLES, type StaticList } from '../../../schemas/nz-gas/static/tables.ts';
import { keyOf } from './merge.ts';

type Entry = Period & { changed?: Stamp | undefined; expired?: Stamp | undefined };

const VERBS = { insert: 'Added', update: 'Changed', delete: 'Deleted' };

const withoutStamps = ({ changed: _, expired: _expired, ...content }: Entry): Period => content;

function spell(entry: Entry): string {
  const fields = Object.entries(withoutStamps(entry)).filter(([, value]) => value !== undefined);
  return JSON.stringify(fields.sort(([a], [b]) => a.localeCompare(b)));
}

/**
 * Stamps each entry of the static tables that a change adds or alters, and words the change for the
 * audit trail. An entry that is only given again keeps its stamp.
 */
export function revise(
  before: ReferenceData,
  after: ReferenceData,
  actor: Actor,
): { refData: ReferenceData; entries: AuditEntry[] } {
  const stamp = { at: actor.at.toISOString(), by: actor.logon ?? actor.company };
  const entries: AuditEntry[] = [];
  const lists = STATIC_LISTS.filter((list) => before[list] !== after[list]).map((list) => {
    const earlier = new Map<string, Entry>(before[list].map((entry) => [keyOf(list, entry), entry]));
    const stamped = after[list].map((entry: Entry): Entry => {
      const was = earlier.get(keyOf(list, entry));
      earlier.delete(keyOf(list, entry));
      if (was && (was === entry || spell(was) === spell(entry))) return was;
      entries.push(auditOf(list, was ? 'update' : 'insert', entry, was));
      const expired = list === 'gasGates' && entry.to && ((entry.to === was?.to && was.expired) || stamp);
      return { ...withoutStamps(entry), changed: stamp, ...(expired && { expired }) };
    });
    entries.push(...[...earlier.values()].map((entry) => auditOf(list, 'delete', entry)));
    return [list, stamped];
  });
  return { refData: { ...after, ...Object.fromEntries(lists) }, entries };
}

function auditOf(list: StaticList, action: keyof typeof VERBS, entry: Entry, was?: Entry): AuditEntry {
  return {
    type: 'dataChange',
    category: list,
    action,
    summary: `${VERBS[action]} ${keyOf(list, entry).trim()} in the ${STATIC_TABLES[list].title}`,
    details: { ...withoutStamps(entry), ...(was && { before: withoutStamps(was) }) },
  };
}
