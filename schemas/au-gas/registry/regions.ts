import { z } from 'zod';

/** An Australian retail market. Each has the calendar of the same name. */
export const Region = z.enum(['wa', 'sa', 'vic'], { error: 'Use one of wa, sa, vic.' });
export type Region = z.infer<typeof Region>;

/** The two that share one interface. */
export const SawaRegion = z.enum(['wa', 'sa'], { error: 'Use wa or sa.' });
export type SawaRegion = z.infer<typeof SawaRegion>;

/** How messages and file names speak of each market, and of its operator. */
export const REGIONS = {
  wa: { name: 'Western Australia', market: 'WAGAS', operator: 'WAGMO' },
  sa: { name: 'South Australia', market: 'SAGAS', operator: 'REMCO' },
  vic: { name: 'Victoria', market: 'VICGAS', operator: 'AEMO' },
} as const satisfies Record<Region, { name: string; market: string; operator: string }>;

export const RegionParams = z.object({ region: Region });
