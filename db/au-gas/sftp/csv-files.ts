import { and, eq } from 'drizzle-orm';
import type { Db } from '../../core/connection.ts';
import { valuesOf } from '../../core/select.ts';
import { sftpCsvFiles as csvFiles } from './tables.ts';

type CsvFile = typeof csvFiles.$inferSelect;

export async function insertCsvFile(tx: Db, row: CsvFile): Promise<void> {
  await tx.insert(csvFiles).values(row);
}

export function namesWithId(
  db: Db,
  { sender, region, uniqueId }: Pick<CsvFile, 'sender' | 'region' | 'uniqueId'>,
): Promise<string[]> {
  const same = and(eq(csvFiles.sender, sender), eq(csvFiles.region, region), eq(csvFiles.uniqueId, uniqueId));
  return valuesOf(db, csvFiles.name, same);
}

export async function isCsvFile(db: Db, fileId: number): Promise<boolean> {
  return (await db.$count(csvFiles, eq(csvFiles.fileId, fileId))) > 0;
}
