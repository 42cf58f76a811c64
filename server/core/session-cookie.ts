import type { FastifyReply, FastifyRequest } from 'fastify';
import type { Store } from '../../schemas/core/store.ts';

export interface SessionCookie {
  read(request: FastifyRequest): string | undefined;
  write(reply: FastifyReply, secret: string): void;
  clear(reply: FastifyReply): void;
}

export function sessionCookie({ id, sandbox }: Pick<Store, 'id' | 'sandbox'>): SessionCookie {
  // Browsers share cookies among a host's ports, so two stores need two names.
  const name = `${sandbox ? '' : '__Host-'}linepack-${id}`;
  // A sandbox is often reached over plain HTTP, and anyone may sign in to it anyway.
  const options = { path: '/', httpOnly: true, sameSite: 'strict', secure: !sandbox } as const;
  return {
    read: (request) => request.cookies[name],
    write: (reply, secret) => reply.setCookie(name, secret, options),
    clear: (reply) => reply.clearCookie(name, options),
  };
}
