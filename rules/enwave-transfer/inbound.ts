import { ENWAVE_INBOUND } from '../../schemas/enwave-transfer/layouts.ts';
import { ENWAVE_TRANSFER as kind } from '../../schemas/enwave-transfer/transfer.ts';
import type { Inbound } from '../asexml/arrival.ts';

/** By the last step of each one's route. */
export const ENWAVE_MESSAGES = Object.fromEntries(
  Object.entries(ENWAVE_INBOUND).map(([step, { title, table }]): [string, Inbound] => [
    step,
    { type: table.name, title: `${title} (${table.name})`, kind, schema: table.schema },
  ]),
) as Record<keyof typeof ENWAVE_INBOUND, Inbound>;
