import { once } from 'node:events';
import { type IncomingMessage, request } from 'node:http';
import { text } from 'node:stream/consumers';

export type Request = [method: string, path: string, expected: number | number[], body?: unknown];

/** Fails on any status but the one expected. The callers share Linepack's cores, and `fetch` costs several times as much. */
export async function call(
  url: string,
  token: string | undefined,
  ...[method, path, expected, body]: Request
): Promise<string> {
  const headers = { authorization: `Bearer ${token}`, 'content-type': 'application/json' };
  const sent = request(`${url}${path}`, { method, headers });
  sent.end(Buffer.isBuffer(body) ? body : JSON.stringify(body));
  const [response] = (await once(sent, 'response')) as [IncomingMessage];
  const answer = await text(response);
  if (![expected].flat().includes(response.statusCode ?? 0))
    throw new Error(`${method} ${path} gave ${response.statusCode}: ${answer}`);
  return answer;
}
