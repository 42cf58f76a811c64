import { z } from 'zod';

export const MANIFEST_NAME = 'run.json';
export const REFERENCE_NAME = 'market.json';

/** The `run.json` of an exported run. It also has the run's options, and what its calculation adds. */
export const Manifest = z.looseObject({
  format: z.literal(1, { error: 'Use the release of Linepack that exported it, or a later one.' }),
  /** The first release left it out. */
  kind: z.string().optional(),
  period: z.string(),
  stage: z.string().nullable(),
  reportedAt: z.iso.datetime(),
});
export type Manifest = z.infer<typeof Manifest>;
