import { date, whole } from '../../schemas/core/layouts/fields.ts';
import { objectOf, table } from '../../schemas/core/layouts/layout.ts';
import { participantCode } from '../../schemas/core/participants.ts';
import { list } from '../../schemas/core/reference.ts';

export const TINY = 'tiny';
export const NOMINATION = 'tiny-nomination';

export const NOMINATIONS = table('NOMINATIONS', {
  gasDay: date('Gas Day'),
  pipeline: participantCode('Pipeline'),
  quantity: whole('Nominated GJ', 6),
});

export const Confirmation = objectOf({ gasDay: date('Gas Day'), shipper: participantCode('Shipper') });

export const SCHEDULE = table('SCHED', {
  shipper: participantCode('Shipper'),
  quantity: whole('Scheduled GJ', 6),
});

export const capacities = list(objectOf({ from: date('From'), quantity: whole('Capacity', 6) }), ['from']);

export const FAULTS = {
  notWaiting: {
    code: 'T01',
    message: 'No nomination is waiting for you',
    remedy: 'Check the day and the shipper.',
  },
};
