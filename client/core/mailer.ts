import { createTransport } from 'nodemailer';
import { z } from 'zod';
import type { Email } from '../../schemas/core/email.ts';

export interface SmtpSettings {
  host: string;
  port: number;
  /** TLS from the first byte. Otherwise STARTTLS is used where it is offered. */
  secure: boolean;
  auth?: { user: string; pass: string } | undefined;
  from: string;
}

export interface Mailer {
  /** `key` makes the Message-ID, which is the same on every attempt. */
  send(email: Email, key: string): Promise<void>;
}

const TIMEOUT_MS = 10_000;

/** Gives nothing unless a server is named. The URL may hold a password, so no error quotes it. */
export function smtpSettingsFrom({
  LINEPACK_SMTP_URL: address,
  LINEPACK_SMTP_FROM: from = '',
}: Record<string, string | undefined>): SmtpSettings | undefined {
  if (!address) return undefined;
  const url = URL.canParse(address) ? new URL(address) : undefined;
  if (!url?.hostname || !['smtp:', 'smtps:'].includes(url.protocol) || url.search)
    throw new Error('Give LINEPACK_SMTP_URL as smtp://HOST:PORT or smtps://USER:PASSWORD@HOST:PORT.');
  if (!z.email().safeParse(from).success)
    throw new Error('Set LINEPACK_SMTP_FROM to the e-mail address that notices come from.');
  const secure = url.protocol === 'smtps:';
  const [user, pass] = [decoded(url.username), decoded(url.password)];
  return {
    host: url.hostname.replace(/^\[(.*)\]$/, '$1'),
    port: Number(url.port) || (secure ? 465 : 587),
    secure,
    auth: user ? { user, pass } : undefined,
    from,
  };
}

function decoded(part: string): string {
  try {
    return decodeURIComponent(part);
  } catch {
    throw new Error('In LINEPACK_SMTP_URL, write % as %25.');
  }
}

export function createMailer({ from, ...server }: SmtpSettings): Mailer {
  // nodemailer would fall back on localhost.
  if (!server.host) throw new Error('An SMTP server needs a host.');
  const transport = createTransport({
    ...server,
    // A password never travels in the clear.
    requireTLS: server.auth !== undefined,
    connectionTimeout: TIMEOUT_MS,
    greetingTimeout: TIMEOUT_MS,
    socketTimeout: 6 * TIMEOUT_MS,
    disableFileAccess: true,
    disableUrlAccess: true,
  });
  return {
    async send({ to, subject, text }, key) {
      const messageId = `<${key}@${from.split('@')[1]}>`;
      await transport.sendMail({
        from,
        to,
        subject,
        text,
        messageId,
        headers: { 'Auto-Submitted': 'auto-generated' },
      });
    },
  };
}
