import { z } from 'zod';
import { optional } from '../../core/layouts/field.ts';
import { type Fields, type Layout, objectOf, type RecordOf } from '../../core/layouts/layout.ts';
import type { Role } from '../../core/participants.ts';
import { REQUEST_DETAILS, UPDATE_DETAILS } from './details.ts';
import type { NzProtocol } from './protocols.ts';
import { SVFAULT, SVREQST } from './requests.ts';
import { RESFLT, SVUPDATE } from './updates.ts';

export const EIEP6_TYPES = ['SVFAULT', 'RESFLT', 'SVREQST', 'SVUPDATE'] as const;
export type Eiep6Type = (typeof EIEP6_TYPES)[number];

export type DetailKind = keyof typeof REQUEST_DETAILS;

export interface Eiep6File {
  name: string;
  protocol: NzProtocol;
  from: 'requester' | 'provider';
  /** Who may send it, and who may be sent it. */
  senders: Role[];
  recipients: Role[];
  /** Its name in an acknowledgement, which has room for three letters. */
  action: string;
  header: Layout;
  details: Partial<Record<DetailKind, Layout>>;
  mostDetails: number;
}

const FIELD_SERVICES: Role[] = ['meterOwner', 'distributor'];

export const EIEP6_FILES: Record<Eiep6Type, Eiep6File> = {
  SVFAULT: {
    name: 'Report or cancel a network fault',
    protocol: 'fault',
    from: 'requester',
    senders: ['retailer'],
    recipients: ['distributor'],
    action: 'SVF',
    header: SVFAULT,
    details: {},
    mostDetails: 0,
  },
  RESFLT: {
    name: 'Answer, update or close a network fault',
    protocol: 'fault',
    from: 'provider',
    senders: ['distributor'],
    recipients: ['retailer'],
    action: 'RES',
    header: RESFLT,
    details: {},
    mostDetails: 0,
  },
  SVREQST: {
    name: 'Request or cancel a field job',
    protocol: 'fieldJob',
    from: 'requester',
    senders: ['retailer'],
    recipients: FIELD_SERVICES,
    action: 'SVR',
    header: SVREQST,
    details: REQUEST_DETAILS,
    mostDetails: 999,
  },
  SVUPDATE: {
    name: 'Answer, update or close a field job',
    protocol: 'fieldJob',
    from: 'provider',
    senders: FIELD_SERVICES,
    recipients: ['retailer'],
    action: 'SVU',
    header: SVUPDATE,
    details: UPDATE_DETAILS,
    mostDetails: 99,
  },
};

/** Fields that only a file has. */
const FRAMING = ['fileType', 'rowCount', 'spare1', 'spare2', 'spare3'] as const;
/** Fields that JSON may leave to Linepack. */
const IMPLIED = [
  'version',
  'sender',
  'sentOnBehalfOf',
  'receivedOnBehalfOf',
  'sentAt',
  'initiatedAt',
] as const;

type Implied = (typeof IMPLIED)[number];
type Header<L extends Layout, R = RecordOf<L['fields']>> = Omit<R, (typeof FRAMING)[number] | Implied> &
  Partial<Record<Implied, string>>;
type Detail<D extends Record<DetailKind, Layout>> = {
  [Kind in DetailKind]: { row: Kind } & Omit<RecordOf<D[Kind]['fields']>, 'number'>;
}[DetailKind];
/** Either protocol's message, with the other's fields absent. */
type Either<A, B> = (A & Partial<Omit<B, keyof A>>) | (B & Partial<Omit<A, keyof B>>);

export type Eiep6Request = Either<
  Header<typeof SVFAULT>,
  Header<typeof SVREQST> & { details?: Detail<typeof REQUEST_DETAILS>[] }
>;
export type Eiep6Update = Either<
  Header<typeof RESFLT>,
  Header<typeof SVUPDATE> & { details?: Detail<typeof UPDATE_DETAILS>[] }
>;
export type Eiep6Body = Eiep6Request | Eiep6Update;

/** The fields of a header as JSON has them. */
export function jsonFieldsOf({ fields }: Layout): Fields {
  const among = (keys: readonly string[], key: string): boolean => keys.includes(key);
  const kept = Object.entries(fields).filter(([key]) => !among(FRAMING, key));
  return Object.fromEntries(kept.map(([key, field]) => [key, among(IMPLIED, key) ? optional(field) : field]));
}

function jsonOf({ header, details, mostDetails }: Eiep6File): z.ZodType {
  const schema = objectOf(jsonFieldsOf(header));
  const [first, ...rest] = Object.entries(details).map(([kind, { fields }]) => {
    const { number: _, ...own } = fields;
    return objectOf(own).extend({ row: z.literal(kind) });
  });
  if (!first) return schema;
  const error = `Give an object whose row is one of ${Object.keys(details).join(', ')}.`;
  const rows = z.array(z.discriminatedUnion('row', [first, ...rest], { error }));
  return schema.extend({ details: rows.max(mostDetails).optional() });
}

export const EIEP6_JSON = Object.fromEntries(
  EIEP6_TYPES.map((type) => [type, jsonOf(EIEP6_FILES[type])]),
) as Record<Eiep6Type, z.ZodType<Eiep6Body>>;
