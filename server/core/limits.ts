/** What one server process allows its callers. */
export interface Limits {
  /** For each company, over all its tokens and logons. */
  requestsPerMinute: number;
  /** Requests from one address with no current token or cookie. */
  failuresPerMinute: number;
  /** Large bodies in memory. */
  uploadsAtOnce: number;
  /** Addresses and ranges whose X-Forwarded-For is believed. */
  trustedProxies: string | false;
}

/** No real message is so dense as to reach the last two before it reaches its route's size. */
export const JSON_LIMITS = { bytes: 1024 * 1024, depth: 32, bytesPerContainer: 32, bytesPerValue: 8 };

export function limitsFrom(env: NodeJS.ProcessEnv): Limits {
  function count(name: string, usual: number): number {
    const text = env[name]?.trim() || String(usual);
    if (!/^[1-9]\d{0,11}$/.test(text)) throw new Error(`${name} is "${text}". Give a whole number above 0.`);
    return Number(text);
  }
  return {
    requestsPerMinute: count('LINEPACK_REQUESTS_PER_MINUTE', 300_000),
    failuresPerMinute: count('LINEPACK_FAILURES_PER_MINUTE', 6000),
    uploadsAtOnce: count('LINEPACK_UPLOADS_AT_ONCE', 4),
    trustedProxies: env.LINEPACK_TRUSTED_PROXIES?.trim() || false,
  };
}
