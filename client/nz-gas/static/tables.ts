import { writeRows, writeSpreadsheet } from '../../../rules/core/files/csv.ts';
import { keyOf } from '../../../rules/core/reference/merge.ts';
import { NZ_LISTS } from '../../../rules/nz-gas/reference.ts';
import { headerLine } from '../../../rules/nz-gas/registry/files.ts';
import { codeRow } from '../../../rules/nz-gas/static/code-files.ts';
import { deleteEntry, putEntry } from '../../../rules/nz-gas/static/operator-entries.ts';
import {
  selectEntries,
  type TableEntry,
  tableQueryFaults,
  tableRows,
} from '../../../rules/nz-gas/static/tables.ts';
import type { Download } from '../../../schemas/core/files.ts';
import { listsOf } from '../../../schemas/core/market.ts';
import { OPERATOR } from '../../../schemas/core/participants.ts';
import { REGISTRY } from '../../../schemas/nz-gas/registry/codes.ts';
import type { OwnedCode } from '../../../schemas/nz-gas/registry/reference.ts';
import { CODE_TABLES, type CodeList } from '../../../schemas/nz-gas/static/owned-codes.ts';
import {
  type ENTRY_KEYS,
  type OperatorList,
  STATIC_TABLES,
  type StaticList,
  type TableQuery,
} from '../../../schemas/nz-gas/static/tables.ts';
import { changeMarket } from '../../core/reference/change.ts';
import { orRefuse, refuseFaults } from '../../core/refusal.ts';
import { requireRole, type Session } from '../../core/session.ts';

/** QU-030 */
export function listStaticTable(
  { store, today }: Session,
  list: StaticList,
  query: TableQuery,
): TableEntry[] {
  refuseFaults(tableQueryFaults(store.refData, list, query));
  return selectEntries(store.refData, list, query, today);
}

export function exportStaticTable(session: Session, list: StaticList, query: TableQuery): Download {
  const rows = tableRows(list, listStaticTable(session, list, query));
  // Without the mark, Excel takes UTF-8 for the local code page.
  return {
    name: `${STATIC_TABLES[list].path}-${session.today}.csv`,
    content: `\ufeff${writeSpreadsheet(rows)}`,
  };
}

/** One owner's codes as the file that maintains them, which the owner can edit and send. */
export function exportCodeFile(session: Session, list: CodeList, owner: string): Download {
  const { fileType } = CODE_TABLES[list];
  const rows = listStaticTable(session, list, { owner }).map((entry) => codeRow(list, entry as OwnedCode));
  const header = headerLine(
    { fileType, sender: owner, recipient: REGISTRY, rowCount: rows.length },
    session.now,
  );
  return { name: `${fileType}-${owner}.txt`, content: header + (rows.length > 0 ? writeRows(rows) : '') };
}

/** SD-010, SD-020 and SD-060. Gives the entry as it is stored. */
export async function putStaticEntry(
  session: Session,
  list: OperatorList,
  entry: unknown,
): Promise<TableEntry | undefined> {
  requireRole(session, [OPERATOR]);
  let key = '';
  const { refData } = await changeMarket(session, {
    note: `Made an entry in the ${STATIC_TABLES[list].title}`,
    apply(current) {
      const put = orRefuse(putEntry(current, list, entry, session.today, listsOf(session.engine.markets)));
      key = put.key;
      return put.refData;
    },
  });
  return refData[list].find((stored) => keyOf(NZ_LISTS[list], stored) === key);
}

/** Gives the table as it is left. */
export async function deleteStaticEntry(
  session: Session,
  list: keyof typeof ENTRY_KEYS,
  named: object,
): Promise<TableEntry[]> {
  requireRole(session, [OPERATOR]);
  const { refData } = await changeMarket(session, {
    note: `Deleted an entry of the ${STATIC_TABLES[list].title}`,
    apply: (current) => orRefuse(deleteEntry(current, list, named)),
  });
  return selectEntries(refData, list, {}, session.today);
}
