import { randomBytes } from 'node:crypto';
import { mkdtemp, readFile } from 'node:fs/promises';
import { join } from 'node:path';
import pg from 'pg';
import { inject } from 'vitest';

export async function query(url, text, values = []) {
  const client = new pg.Client(url);
  await client.connect();
  try {
    return (await client.query(text, values)).rows;
  } finally {
    await client.end();
  }
}

/** A database on the shared PostgreSQL: empty, or a copy of another. */
export async function newDatabase(template = 'template1') {
  const url = new URL(inject('postgresUrl'));
  const name = `test_${randomBytes(6).toString('hex')}`;
  await query(url.href, `create database ${name} template ${template}`);
  url.pathname = name;
  return url.href;
}

/** A folder that goes when the tests end. */
export function newFolder() {
  return mkdtemp(join(inject('scratch'), 'folder-'));
}

/** The process id of a server that a test started in a data folder. */
export async function serverPid(dir, server) {
  return Number.parseInt(await readFile(join(dir, `${server}.pid`), 'utf8'), 10);
}
