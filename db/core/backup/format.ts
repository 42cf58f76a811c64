import { z } from 'zod';

// A backup is gzipped text. Its first line is the manifest, as JSON. Then comes each table in the manifest's
// order, in the text form of PostgreSQL's COPY, and closed by the line that COPY itself ends data with.

export const END_OF_TABLE = '\\.\n';

export const Manifest = z.object({
  linepackBackup: z.literal(1),
  takenAt: z.string(),
  /** How many migrations had been applied. */
  migrations: z.int(),
  /** Each after those that it refers to. */
  tables: z.array(z.object({ name: z.string(), columns: z.array(z.string()) })),
  sequences: z.record(z.string(), z.string()),
});
export type Manifest = z.infer<typeof Manifest>;
