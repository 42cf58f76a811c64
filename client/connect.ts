import { Client, Connection } from '@temporalio/client';

export interface TemporalAddress {
  address: string;
  namespace: string;
}

/** A client that connects when first used, so that messages are received while Temporal is away. */
export function temporalClient({ address, namespace }: TemporalAddress): Client {
  // Left alone, gRPC waits up to two minutes between attempts to reconnect.
  const channelArgs = { 'grpc.initial_reconnect_backoff_ms': 250, 'grpc.max_reconnect_backoff_ms': 1000 };
  return new Client({ connection: Connection.lazy({ address, channelArgs }), namespace });
}
