import { randomBytes, type ScryptOptions, scrypt, timingSafeEqual } from 'node:crypto';
import { promisify } from 'node:util';

/** One of OWASP's settings for scrypt. Each hash names its own, so they can be raised. */
const COST = { N: 2 ** 15, r: 8, p: 3 };

function derive(password: string, salt: string, cost: ScryptOptions): Promise<Buffer> {
  const run = promisify<string, string, number, ScryptOptions, Buffer>(scrypt);
  return run(password.normalize('NFKC'), salt, 32, { ...cost, maxmem: 2 ** 28 });
}

export async function hashPassword(password: string): Promise<string> {
  const salt = randomBytes(16).toString('base64url');
  return [
    'scrypt',
    COST.N,
    COST.r,
    COST.p,
    salt,
    (await derive(password, salt, COST)).toString('base64url'),
  ].join('$');
}

/** With no hash it takes as long to say no, so that the time taken does not tell which logons exist. */
export async function passwordMatches(password: string, stored: string | undefined): Promise<boolean> {
  const [, N, r, p, salt = '', key] = stored?.split('$') ?? [];
  const derived = await derive(password, salt, key ? { N: Number(N), r: Number(r), p: Number(p) } : COST);
  return key !== undefined && timingSafeEqual(derived, Buffer.from(key, 'base64url'));
}
