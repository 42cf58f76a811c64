import { readFileSync } from 'node:fs';
import type { TemporalAddress } from '../../../client/core/index.ts';

/** How to reach Temporal, under the variable names that Temporal's own tools use. */
export function temporalSettings(address: string, env = process.env): TemporalAddress {
  const file = (name: string): Buffer | undefined => {
    const path = env[name];
    try {
      return path ? readFileSync(path) : undefined;
    } catch (error) {
      throw new Error(`Cannot read ${path} (${(error as NodeJS.ErrnoException).code}). Check ${name}.`);
    }
  };
  const [crt, key] = [file('TEMPORAL_TLS_CLIENT_CERT_PATH'), file('TEMPORAL_TLS_CLIENT_KEY_PATH')];
  if (!crt !== !key)
    throw new Error('Set both TEMPORAL_TLS_CLIENT_CERT_PATH and TEMPORAL_TLS_CLIENT_KEY_PATH, or neither.');
  const tls = {
    serverRootCACertificate: file('TEMPORAL_TLS_SERVER_CA_CERT_PATH'),
    serverNameOverride: env.TEMPORAL_TLS_SERVER_NAME || undefined,
    clientCertPair: crt && key ? { crt, key } : undefined,
  };
  const apiKey = env.TEMPORAL_API_KEY?.trim() || undefined;
  const implied = apiKey !== undefined || Object.values(tls).some(Boolean);
  const asked = env.TEMPORAL_TLS?.toLowerCase() || String(implied);
  if (!['true', '1', 'false', '0'].includes(asked)) throw new Error('Set TEMPORAL_TLS to true or false.');
  const encrypted = asked === 'true' || asked === '1';
  return { address, namespace: env.TEMPORAL_NAMESPACE || 'default', tls: encrypted && tls, apiKey };
}
