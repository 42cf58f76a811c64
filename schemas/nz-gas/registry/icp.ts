import { z } from 'zod';
import type { FieldOf } from '../../core/layouts/field.ts';
import { patterned } from '../../core/layouts/fields.ts';

const printed = patterned(
  'ICP Identifier',
  'Char 15',
  /^\d{10}[A-Z]{2}-?[0-9A-F]{3}$/,
  'Give ten digits, two letters and the three-character checksum.',
);

/** A dash may stand before the checksum, but is never stored (Determinations 4.5). */
export const icp: FieldOf<string> = {
  ...printed,
  schema: printed.schema.overwrite((value) => (typeof value === 'string' ? value.replace('-', '') : value)),
};

export const IcpIdentifier = icp.schema;

export const IcpParams = z.object({ icp: IcpIdentifier });
