import { randomUUID } from 'node:crypto';
import type { MirnView } from '../../schemas/au-gas/registry/api.ts';
import type { Region } from '../../schemas/au-gas/registry/regions.ts';
import type { Me } from '../../schemas/core/access/api.ts';
import type { CaseFilters, CaseView } from '../../schemas/core/cases/api.ts';
import type { FileView, MailboxItem } from '../../schemas/core/files.ts';
import type { MessageView, Receipt } from '../../schemas/core/messages.ts';
import type { IsoDate } from '../../schemas/core/time.ts';
import type { IcpView } from '../../schemas/nz-gas/registry/api.ts';
import type { RetailerMessages } from './routes.ts';
import { type Call, type Connection, call, persist, Refused } from './transport.ts';

export type { CaseView, Connection, FileView, IcpView, MailboxItem, MirnView, Receipt, RetailerMessages };
export { Refused };

type Query = Record<string, string | undefined>;

function withQuery(path: string, query: Query): string {
  const given = Object.entries(query).flatMap(([key, value]) =>
    value === undefined ? [] : [[key, value] as [string, string]],
  );
  return given.length > 0 ? `${path}?${new URLSearchParams(given)}` : path;
}

/** A retailer's way in to a Linepack. Every call is retried safely, and a refusal throws `Refused`. */
export class RetailerClient {
  constructor(private readonly connection: Connection) {}

  /** Who the token belongs to, and the market's date. */
  me(): Promise<Me> {
    return this.get('/v1/me');
  }

  /**
   * Sends a message and waits for its verdict. If patience runs out first, its status is `received`: it has
   * its place and its receipt time, and needs no sending again. Give a key of your own to be safe across restarts.
   */
  async send<Route extends keyof RetailerMessages>(
    route: Route,
    body: RetailerMessages[Route],
    idempotencyKey: string = randomUUID(),
  ): Promise<Receipt> {
    const headers = { 'content-type': 'application/json', 'idempotency-key': idempotencyKey };
    const first = await this.#json<Receipt>(route, { method: 'POST', headers, body: JSON.stringify(body) });
    if (first.status !== 'received') return first;
    const ask = (): Promise<MessageView> => this.get(`/v1/messages/${first.messageId}`);
    const receipt = await persist(this.connection, ask, ({ status }) => status !== 'received');
    const { status, errors } = receipt;
    if (status === 'refused') throw new Refused({ status: 422, detail: errors[0]?.message ?? '', errors });
    return receipt;
  }

  /** Uploads any market file, and waits until it is done or patience runs out. Its rows' faults are in the result. */
  async upload(name: string, body: string | Uint8Array): Promise<FileView> {
    const { id } = await this.#json<{ id: string }>(withQuery('/v1/files', { name }), {
      method: 'POST',
      body,
    });
    return persist(
      this.connection,
      () => this.get<FileView>(`/v1/files/${id}`),
      ({ status }) => status === 'done',
    );
  }

  icp(icp: string, on?: IsoDate): Promise<IcpView> {
    return this.get(`/v1/nz/icps/${encodeURIComponent(icp)}`, { on });
  }

  mirn(region: Region, mirn: string, on?: IsoDate): Promise<MirnView> {
    return this.get(`/v1/au/${region}/mirns/${encodeURIComponent(mirn)}`, { on });
  }

  case(id: string): Promise<CaseView> {
    return this.get(`/v1/cases/${encodeURIComponent(id)}`);
  }

  /** Newest first. */
  cases(filters: CaseFilters = {}): AsyncGenerator<CaseView> {
    return this.#items(withQuery('/v1/cases', filters));
  }

  /** Oldest first. To poll, give the last id seen as `after`. */
  mailbox(query: { after?: string; type?: string } = {}): AsyncGenerator<MailboxItem> {
    return this.#items(withQuery('/v1/mailbox', query));
  }

  async download({ id }: Pick<MailboxItem, 'id'>): Promise<Uint8Array> {
    return new Uint8Array(
      await (await call(this.connection, `/v1/mailbox/${encodeURIComponent(id)}`)).arrayBuffer(),
    );
  }

  /** Reads any other route. */
  get<T>(path: string, query: Query = {}): Promise<T> {
    return this.#json(withQuery(path, query));
  }

  async #json<T>(path: string, init?: Call): Promise<T> {
    return (await (await call(this.connection, path, init)).json()) as T;
  }

  async *#items<T>(first: string): AsyncGenerator<T> {
    for (let path: string | null = first; path; ) {
      const page: { items: T[]; next: string | null } = await this.#json(path);
      yield* page.items;
      path = page.next;
    }
  }
}
