import { z } from 'zod';

/** A switch in a query string. */
export const flag = (description: string) =>
  z
    .stringbool({ error: 'Give true or false.' })
    .meta({ enum: ['true', 'false'] })
    .optional()
    .describe(description);
