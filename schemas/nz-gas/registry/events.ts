import { z } from 'zod';
import { objectOf, type RecordOf } from '../../core/layouts/layout.ts';
import { ParticipantCode } from '../../core/participants.ts';
import { Instant, IsoDate } from '../../core/time.ts';
import { PARAMETERS, userReference } from './parameters.ts';

export type EventType = keyof typeof PARAMETERS;

/** The types of section 3.5. Participants never see the only other, `placeholder`. */
export const VISIBLE_TYPES = ['network', 'pricing', 'address', 'status', 'retailer', 'metering'] as const;
export type VisibleType = (typeof VISIBLE_TYPES)[number];

export type Values<T extends EventType> = RecordOf<(typeof PARAMETERS)[T]>;

const eventOf = <T extends EventType>(type: T) =>
  z.strictObject({
    type: z.literal(type),
    eventDate: IsoDate,
    owner: ParticipantCode.describe('The participant responsible for the event'),
    values: objectOf(PARAMETERS[type]),
    userReference: userReference.schema,
  });

/** An event as it is offered to the register. */
export const NewEvent = z.discriminatedUnion(
  'type',
  [
    eventOf('network'),
    eventOf('pricing'),
    eventOf('address'),
    eventOf('status'),
    eventOf('retailer'),
    eventOf('metering'),
  ],
  { error: `Use one of ${VISIBLE_TYPES.join(', ')}.` },
);
export type NewEvent = z.infer<typeof NewEvent>;

/** Names the meter owner of an ICP that has no retailer yet. Only the registry enters one (MU-010). */
export type Placeholder = z.infer<ReturnType<typeof eventOf<'placeholder'>>>;

export const NewEvents = z.strictObject({ events: z.array(NewEvent).min(1).max(100) });

/** Who made a change, when and how (section 3.7 rules 13 to 15). */
export const AuditStamp = z.object({
  by: z.string(),
  at: Instant,
  method: z.enum(['online', 'file']),
  user: z.string().optional(),
  fileName: z.string().optional(),
  caseId: z.string().optional().describe('The switch that caused the change'),
  messageId: z.int().optional().describe('The maintenance message that caused the change'),
});
export type AuditStamp = z.infer<typeof AuditStamp>;

const Audit = z.object({
  number: z.int().describe('Counts this ICP’s events in order of entry'),
  state: z.enum(['active', 'replaced', 'reversed']),
  created: AuditStamp,
  ended: AuditStamp.nullable().describe('Its replacement or reversal'),
  replacedBy: z.int().nullable(),
});

/** An event in the register. It is never removed, and once ended it never returns (rules 9 to 11). */
export type IcpEvent = (NewEvent | Placeholder) & z.infer<typeof Audit>;
export type VisibleEvent = EventOf<VisibleType>;
export type EventOf<T extends EventType> = Extract<IcpEvent, { type: T }>;

export const IcpHistory = z.object({
  icp: z.string(),
  items: z.array(
    z.object({
      type: z.string(),
      eventDate: IsoDate,
      owner: z.string(),
      values: z.record(z.string(), z.unknown()),
      userReference: z.string().optional(),
      ...Audit.shape,
    }),
  ),
});
export type IcpHistory = z.infer<typeof IcpHistory>;
