import { z } from 'zod';
import { GAC, GAN, GAW, GNC, GNT, GNW, GTN_METER, GTN_PREMISES, GTN_REGISTER } from './layouts.ts';

const upTo99 = <S extends z.ZodType>(item: S) =>
  z.array(item, { error: 'Give a list of at most 99.' }).max(99);

// In JSON a GTN nests, so it needs neither the counts nor the repeated ICP of its rows.
const Register = GTN_REGISTER.schema.omit({ icp: true });
const Meter = GTN_METER.schema
  .omit({ icp: true, numberOfRegisters: true })
  .extend({ registers: upTo99(Register) });
const Gtn = GTN_PREMISES.schema.omit({ numberOfMeters: true }).extend({ meters: upTo99(Meter).default([]) });

export type Meter = z.infer<typeof Meter>;

export const SWITCH_MESSAGES = {
  GNT: { name: 'Switching notice', subProcess: 'RS-010', schema: GNT.schema, rows: [GNT] },
  GAN: { name: 'Acceptance notice', subProcess: 'RS-020', schema: GAN.schema, rows: [GAN] },
  GTN: {
    name: 'Transfer notice',
    subProcess: 'RS-030',
    schema: Gtn,
    rows: [GTN_PREMISES, GTN_METER, GTN_REGISTER],
  },
  GNW: { name: 'Withdrawal notice', subProcess: 'RW-010', schema: GNW.schema, rows: [GNW] },
  GAW: { name: 'Withdrawal response', subProcess: 'RW-020', schema: GAW.schema, rows: [GAW] },
  GNC: { name: 'Reading renegotiation request', subProcess: 'RC-010', schema: GNC.schema, rows: [GNC] },
  GAC: { name: 'Reading renegotiation response', subProcess: 'RC-020', schema: GAC.schema, rows: [GAC] },
} as const;

export type MessageType = keyof typeof SWITCH_MESSAGES;
export const MESSAGE_TYPES = Object.keys(SWITCH_MESSAGES) as MessageType[];

export type Body<T extends MessageType = MessageType> = z.infer<(typeof SWITCH_MESSAGES)[T]['schema']>;
