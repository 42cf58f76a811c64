import { z } from 'zod';
import { ParticipantCode } from '../../core/participants.ts';
import { NORMALISED_VARIANTS } from './eiep1.ts';

const off = (meaning: string) => z.boolean().default(false).describe(meaning);
const addressError = 'Give one e-mail address, with no name.';

/** GI-010. What is left out is off. */
export const GiepSettings = z
  .strictObject({
    acknowledgeByEmail: off('Acknowledge receipt to the sender by e-mail'),
    acknowledgeByFile: off('Acknowledge receipt to the sender’s inbox'),
    confirmByEmail: off('Confirm a transfer to the sender by e-mail'),
    confirmByFile: off('Confirm a transfer to the sender’s inbox'),
    notifyByEmail: off('Tell of an incoming file by e-mail'),
    emailAddresses: z
      .array(z.email({ error: addressError }).max(254, { error: addressError }))
      .max(10)
      .default([]),
    checkSent: off('Check the EIEP1, EIEP14B and retailer default files that you send'),
    checkReceived: off('Check those that are sent to you'),
    normalisedVariants: z
      .array(z.strictObject({ sender: ParticipantCode, variant: z.enum(NORMALISED_VARIANTS) }))
      .max(200)
      .refine((pairs) => new Set(pairs.map(({ sender }) => sender)).size === pairs.length, {
        error: 'Name each sender once.',
      })
      .default([])
      .describe('The form of ICPMMNM agreed with each sender; asBilled for one that is not listed'),
  })
  .refine(
    (chosen) =>
      chosen.emailAddresses.length > 0 ||
      !(chosen.acknowledgeByEmail || chosen.confirmByEmail || chosen.notifyByEmail),
    { path: ['emailAddresses'], error: 'Give an address for the e-mail notices that you have chosen.' },
  );
export type GiepSettings = z.infer<typeof GiepSettings>;
