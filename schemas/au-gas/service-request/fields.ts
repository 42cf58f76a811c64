import { z } from 'zod';
import { type FieldOf, optional, tidy } from '../../core/layouts/field.ts';
import { text, word } from '../../core/layouts/fields.ts';
import { checksum, gboId, mirn, wireDate } from '../registry/fields.ts';

export const POINT = { mirn: mirn('ServiceOrder/NMI'), checksum: checksum('ServiceOrder/NMI/@checksum') };

export const orderNumber = text('ServiceOrder/ServiceOrderNumber', 10);
export const providerReference = text('ServiceOrder/ServiceProviderReference', 15);

const newOrCancel = word('@actionType', ['New', 'Cancel']);
export const actionType = { ...newOrCancel, schema: newOrCancel.schema.default('New') };
export const responseType = word('@responseType', ['Initial', 'Closure']);

export function timeOfDay(label: string): FieldOf<string> {
  const error = 'Give a time with its offset, such as 09:30:00+08:00.';
  const pattern = /^([01]\d|2[0-3]):[0-5]\d:[0-5]\d(\.\d{1,9})?(Z|[+-](0\d|1[0-4]):[0-5]\d)$/;
  return {
    label,
    format: 'HH:MM:SS+HH:MM',
    schema: z.preprocess(tidy, z.string({ error }).regex(pattern, { error })),
  };
}

export const APPOINTMENT = {
  preferredDate: optional(wireDate('AppointmentDetail/Preferred/Date')),
  preferredTime: optional(timeOfDay('AppointmentDetail/Preferred/Time')),
};

/** In JSON, what aseXML says in its header. */
export const ADDRESSEE = {
  to: optional(gboId('To')).schema.describe(
    'The other party. Needed only where the MIRN does not say who that is',
  ),
};

export interface Addressee {
  to?: string | undefined;
}
