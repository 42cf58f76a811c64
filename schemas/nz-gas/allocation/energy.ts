import { z } from 'zod';
import { scaled, unscaled } from '../../core/decimals.ts';

/**
 * Energy in megajoules. The market's gigajoules have three decimal places, so every quantity is a
 * whole number of these, and sums are exact.
 */
export type Mj = bigint;

export const toMj = (gj: string): Mj => scaled(gj, 3);
export const toGj = (mj: Mj): string => unscaled(mj, 3);

export const Gj = z.string().regex(/^-?\d+\.\d{3}$/, { error: 'Give gigajoules with three decimal places.' });

/** Gigajoules when stored, and megajoules when read. */
export const Energy = z.codec(Gj, z.bigint(), { decode: toMj, encode: toGj });
