import { Client, Connection, type TLSConfig } from '@temporalio/client';
import { retryUnlessStartLimit } from './update-with-start.ts';

export interface TemporalAddress {
  address: string;
  namespace: string;
  tls?: TLSConfig | false;
  apiKey?: string | undefined;
}

/** A client that connects when first used, so that messages are received while Temporal is away. */
export function temporalClient({ namespace, ...server }: TemporalAddress): Client {
  // Left alone, gRPC waits up to two minutes between attempts to reconnect.
  const channelArgs = { 'grpc.initial_reconnect_backoff_ms': 250, 'grpc.max_reconnect_backoff_ms': 1000 };
  // Temporal Cloud routes a call with an API key by this header.
  const metadata = { 'temporal-namespace': namespace };
  const interceptors = [retryUnlessStartLimit()];
  return new Client({
    connection: Connection.lazy({ ...server, metadata, channelArgs, interceptors }),
    namespace,
  });
}
