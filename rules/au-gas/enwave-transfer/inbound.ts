import { ENWAVE_INBOUND } from '../../../schemas/au-gas/enwave-transfer/layouts.ts';
import { ENWAVE_TRANSFER as kind } from '../../../schemas/au-gas/enwave-transfer/transfer.ts';
import { GENERAL_FAULTS } from '../../../schemas/core/general-faults.ts';
import type { Table } from '../../../schemas/core/layouts/layout.ts';
import type { Inbound } from '../asexml/arrival.ts';

/** The market's event for a bad value speaks of XML, which these messages never are. */
function plainFaults({ fields }: Table): NonNullable<Inbound['events']> {
  return Object.fromEntries(['', ...Object.keys(fields)].map((field) => [field, GENERAL_FAULTS.invalid]));
}

/** By the last step of each one's route. */
export const ENWAVE_MESSAGES = Object.fromEntries(
  Object.entries(ENWAVE_INBOUND).map(([step, { title, table }]): [string, Inbound] => [
    step,
    {
      type: table.name,
      title: `${title} (${table.name})`,
      kind,
      schema: table.schema,
      events: plainFaults(table),
    },
  ]),
) as Record<keyof typeof ENWAVE_INBOUND, Inbound>;
