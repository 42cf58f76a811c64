import type { Cluster } from './cluster.ts';
import type { Sending } from './model/sendings.ts';
import { persist } from './patience.ts';
import type { ServerError } from './server-errors.ts';

/** What a sender was told of a request: the id of its message or file, and any verdict. */
export interface Answer {
  name: string;
  id: string;
  verdict: 'accepted' | 'refused' | null;
}

/** Longer than any freeze, so that a frozen API's answer is waited for and counted. */
const REQUEST_MS = 120_000;
const VERDICTS: Record<number, Answer['verdict']> = { 201: 'accepted', 202: null, 422: 'refused' };

/** The participants' side of the wire. It takes the APIs that are not frozen in turn, and repeats a request until one answers. */
export class Gateway {
  readonly answers: Answer[] = [];
  readonly serverErrors: ServerError[] = [];
  readonly counts = {
    requests: 0,
    repeatedOnPurpose: 0,
    repeatedAfterFailure: 0,
    responses: 0,
    toldToWait: 0,
  };
  #turn = 0;

  constructor(
    private readonly cluster: Pick<Cluster, 'apis' | 'frozen' | 'tokens'>,
    private readonly signal: AbortSignal,
  ) {}

  async send(sending: Sending): Promise<void> {
    this.counts.requests += 1;
    if (sending.twice) this.counts.repeatedOnPurpose += 1;
    // Together, so that the two copies race through different APIs.
    await Promise.all([this.#send(sending), sending.twice && this.#send(sending)]);
  }

  async call<T>(as: string, method: string, path: string, body?: object): Promise<T> {
    const { status, text } = await this.#request(as, method, path, JSON.stringify(body));
    if (status >= 300) throw new Error(`${method} ${path} gave ${status}: ${text}`);
    return JSON.parse(text) as T;
  }

  async moveClock(now: string): Promise<void> {
    const path = '/v1/sandbox/clock';
    await this.call('operator', 'PUT', path, { now }).catch(async (error) => {
      // A repeat is refused if the first try did move the clock, and it has run on since.
      const clock = await this.call<{ now: string }>('operator', 'GET', path);
      if (Date.parse(clock.now) < Date.parse(now)) throw error;
    });
  }

  async #send({ name, sender, content }: Sending): Promise<void> {
    const { status, text } = await ('file' in content
      ? this.#request(sender, 'POST', `/v1/files?name=${encodeURIComponent(name)}`, content.file)
      : this.#request(sender, 'POST', content.path, this.#bodyOf(content), { 'idempotency-key': name }));
    const receipt: { id?: string; messageId?: string } = JSON.parse(text);
    const [id, verdict] = [receipt.messageId ?? receipt.id, VERDICTS[status]];
    if (!id || verdict === undefined) throw new Error(`${name} was answered ${status}: ${text}`);
    this.answers.push({ name, id, verdict });
  }

  #bodyOf({ body, requestIdOf }: { body: object; requestIdOf?: string | undefined }): string {
    const requestId = requestIdOf && this.answers.findLast(({ name }) => name === requestIdOf)?.id;
    return JSON.stringify({ ...body, requestId });
  }

  #request(
    as: string,
    method: string,
    path: string,
    body: string | undefined,
    headers: Record<string, string> = {},
  ): Promise<{ status: number; text: string }> {
    const { apis, frozen, tokens } = this.cluster;
    let tries = 0;
    return persist(`${method} ${path}`, this.signal, async () => {
      if (++tries === 2) this.counts.repeatedAfterFailure += 1;
      const live = apis.filter((api) => !frozen.has(api));
      const from = performance.now();
      const response = await fetch(`${live[this.#turn++ % live.length]?.url}${path}`, {
        method,
        body,
        headers: { authorization: `Bearer ${tokens[as]}`, 'content-type': 'application/json', ...headers },
        signal: AbortSignal.timeout(REQUEST_MS),
      });
      const text = await response.text();
      const { status } = response;
      this.counts.responses += 1;
      if (status < 500 && status !== 429) return { status, text };
      const description = `${method} ${path} gave ${status} ${text}`;
      if (status === 429) this.counts.toldToWait += 1;
      else this.serverErrors.push({ from, to: performance.now(), description });
      throw new Error(description);
    });
  }
}
