import type { Actor, AuditEntry } from '../../../schemas/core/access/audit.ts';
import { type Checked, fault } from '../../../schemas/core/faults.ts';
import type { Mail } from '../../../schemas/core/files.ts';
import { GENERAL_FAULTS } from '../../../schemas/core/general-faults.ts';
import type { ReferenceData } from '../../../schemas/core/reference.ts';
import type { IsoDate } from '../../../schemas/core/time.ts';
import {
  CODE_TABLES,
  type CodeHolder,
  type CodeRequest,
  type CodeUse,
} from '../../../schemas/nz-gas/static/owned-codes.ts';
import { revise } from '../../core/reference/revise.ts';
import { NZ_LISTS } from '../reference.ts';
import { registryMail } from '../registry/files.ts';
import { holdsRole } from '../roles.ts';
import { changeCodes } from './code-changes.ts';
import { codeRow } from './code-files.ts';

interface CodeContext extends CodeUse {
  refData: ReferenceData;
  /** The day the request was received. */
  today: IsoDate;
  actor: Actor;
  holders: CodeHolder[];
}

interface CodeChange {
  refData: ReferenceData;
  note: string;
  entries: AuditEntry[];
  notices: Mail[];
}

/** All that comes of an owner's changes, whether by API or by file. */
export function decideCodes(request: CodeRequest, context: CodeContext): Checked<CodeChange> {
  const { list, owner } = request;
  const { refData: before, actor, today } = context;
  const { role, title } = CODE_TABLES[list];
  if (!holdsRole(before, owner, role, today))
    return { ok: false, faults: [fault(GENERAL_FAULTS.forbidden, null, `it needs the role ${role}`)] };
  const owned = before[list].filter((entry) => entry.owner === owner);
  const own = changeCodes(owned, request, context);
  if (!own.ok) return own;
  const others = before[list].filter((entry) => entry.owner !== owner);
  const after = { ...before, [list]: [...others, ...own.value] };
  const { refData, entries } = revise(NZ_LISTS, before, after, actor);
  const notices = noticesOf(request, refData, entries, context);
  return { ok: true, value: { refData, entries, notices, note: `Changed ${owner}’s ${title}` } };
}

/** One to each retailer, with every range of the changed codes that its ICPs have (processing 3). */
function noticesOf(
  { list, owner }: CodeRequest,
  refData: ReferenceData,
  entries: AuditEntry[],
  { holders, actor }: CodeContext,
): Mail[] {
  const { noticeType: type, action: prefix } = CODE_TABLES[list];
  const changed = new Set(entries.map(({ details }) => details.code));
  const ranges = refData[list].filter((entry) => entry.owner === owner && changed.has(entry.code));
  return holders.flatMap(({ retailer: recipient, codes }) => {
    const rows = ranges.filter(({ code }) => codes.includes(code)).map((entry) => codeRow(list, entry));
    const envelope = { recipient, type, prefix, sentAt: actor.at, messageId: null, userReference: null };
    return rows.length > 0 ? [registryMail(envelope, rows)] : [];
  });
}
