import { and, count, eq, max, type SQL } from 'drizzle-orm';
import type { Customer, ListType } from '../../../schemas/au-gas/rolr/customers.ts';
import { insertAll } from '../../core/bulk.ts';
import { type Db, only } from '../../core/connection.ts';
import { customers } from './tables.ts';

interface ListKey {
  subject: string;
  list: ListType;
}

const inList = ({ subject, list }: ListKey): SQL | undefined =>
  and(eq(customers.subject, subject), eq(customers.list, list));

export async function replaceList(tx: Db, key: ListKey, rows: Customer[], receivedAt: Date): Promise<void> {
  await tx.delete(customers).where(inList(key));
  await insertAll(
    tx,
    customers,
    rows.map((customer) => ({ ...key, mirn: customer.mirn, receivedAt, customer })),
  );
}

export async function describeList(db: Db, key: ListKey): Promise<{ receivedAt: Date; rows: number } | null> {
  const { receivedAt, rows } = only(
    await db
      .select({ receivedAt: max(customers.receivedAt), rows: count() })
      .from(customers)
      .where(inList(key)),
  );
  return receivedAt && { receivedAt, rows };
}
