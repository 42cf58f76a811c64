import { expect } from 'vitest';

/** Calls the API with one token. Answers are `{ status, body, headers }`. */
export function caller(url, token) {
  async function call(method, path, body, headers = {}) {
    const raw = Buffer.isBuffer(body);
    const response = await fetch(`${url}${path}`, {
      method,
      body: raw || body === undefined ? body : JSON.stringify(body),
      headers: {
        ...(token && { authorization: `Bearer ${token}` }),
        ...(body !== undefined && !raw && { 'content-type': 'application/json' }),
        ...headers,
      },
    });
    const json = response.headers.get('content-type')?.includes('json');
    return {
      status: response.status,
      headers: response.headers,
      body: await (json ? response.json() : response.text()),
    };
  }

  const self = {
    call,
    get: (path, headers) => call('GET', path, undefined, headers),
    post: (path, body, headers) => call('POST', path, body, headers),
    put: (path, body) => call('PUT', path, body),

    /** The body of a GET that must succeed. */
    async read(path) {
      const { status, body } = await self.get(path);
      expect(status, JSON.stringify(body)).toBe(200);
      return body;
    },

    /** The items of every page. */
    async all(first) {
      const items = [];
      for (let path = first; path; ) {
        const page = await self.read(path);
        items.push(...page.items);
        path = page.next;
      }
      return items;
    },

    /** The mailbox's files of one type, each with its rows. */
    async mail(type) {
      const items = await self.all(`/v1/mailbox?type=${type}`);
      return Promise.all(
        items.map(async (item) => ({
          ...item,
          rows: (await self.read(`/v1/mailbox/${item.id}`)).trimEnd().split('\r\n'),
        })),
      );
    },

    async startUpload(name, content) {
      const { status, body } = await self.post(
        `/v1/files?name=${encodeURIComponent(name)}`,
        Buffer.from(content),
      );
      expect(status, JSON.stringify(body)).toBe(202);
      return body.id;
    },

    async finishedFile(id, timeout = 40_000) {
      await expect.poll(async () => (await self.read(`/v1/files/${id}`)).status, { timeout }).toBe('done');
      return self.read(`/v1/files/${id}`);
    },

    upload: async (name, content) => self.finishedFile(await self.startUpload(name, content)),
  };
  return self;
}

/** What a test can do with any running sandbox, given its address and tokens. */
export function sandbox(url, tokens) {
  const as = (code) => caller(url, tokens[code]);
  return {
    url,
    as,
    operator: as('operator'),

    async moveClock(now) {
      const { status, body } = await as('operator').put('/v1/sandbox/clock', { now });
      expect(status, JSON.stringify(body)).toBe(200);
    },

    async newIcps(count, retailer = 'RETA') {
      return (await as('operator').post('/v1/sandbox/nz/icps', { count, retailer })).body.items;
    },
  };
}

/** `code field` for each fault of a problem or a file. */
export function faultsOf(body) {
  return body.errors.map(({ code, field }) => `${code} ${field}`);
}
