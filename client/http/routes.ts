import type { z } from 'zod';
import type * as enwave from '../../schemas/au-gas/enwave-transfer/messages.ts';
import type { Region, SawaRegion } from '../../schemas/au-gas/registry/regions.ts';
import type * as sawa from '../../schemas/au-gas/sawa-transfer/messages.ts';
import type { Withdrawal } from '../../schemas/au-gas/service-request/by-case.ts';
import type { OrderRequest } from '../../schemas/au-gas/service-request/orders.ts';
import type { ReadRequest, VerifyRequest } from '../../schemas/au-gas/service-request/reads.ts';
import type { Eiep6Request } from '../../schemas/nz-gas/service-request/messages.ts';
import type { Body, MessageType } from '../../schemas/nz-gas/switch/messages.ts';

type Of<T extends { schema: z.ZodType }> = z.output<T['schema']>;

/** Makes optional the fields that the server has a default for. */
type Defaulting<T, K extends keyof T> = Omit<T, K> & Partial<Pick<T, K>>;

type Under<Path extends string, Steps> = { [Step in keyof Steps & string as `${Path}/${Step}`]: Steps[Step] };

/** The body of each message that a retailer sends, by its route. */
export type RetailerMessages = Under<'/v1/nz/switching', { [T in MessageType as Lowercase<T>]: Body<T> }> &
  Under<'/v1/nz/service-requests', { svfault: Partial<Eiep6Request>; svreqst: Partial<Eiep6Request> }> &
  Under<
    `/v1/au/${z.output<typeof SawaRegion>}/transfers`,
    {
      requests: Of<typeof sawa.CHANGE_REQUEST>;
      withdrawals: Of<typeof sawa.CHANGE_WITHDRAWAL>;
      objections: Of<typeof sawa.OBJECTION_REQUEST>;
      'objection-withdrawals': Of<typeof sawa.OBJECTION_WITHDRAWAL>;
      alerts: Of<typeof sawa.CHANGE_ALERT>;
    }
  > &
  Under<
    `/v1/au/${z.output<typeof SawaRegion>}/service-requests`,
    {
      orders: Defaulting<OrderRequest, 'actionType'>;
      'special-reads': Defaulting<ReadRequest, 'actionType'>;
      verifications: VerifyRequest;
      withdrawals: Withdrawal;
    }
  > &
  Under<
    `/v1/au/${Extract<Region, 'vic'>}/enwave-transfers`,
    {
      notices: Of<typeof enwave.NOTICE>;
      withdrawals: Of<typeof enwave.WITHDRAWAL>;
      objections: Of<typeof enwave.OBJECTION>;
      'objection-withdrawals': Of<typeof enwave.OBJECTION_WITHDRAWAL>;
      confirmations: Of<typeof enwave.CONFIRMATION>;
    }
  >;
