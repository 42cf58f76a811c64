import { execFileSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { connect, createSecureServer } from 'node:http2';
import { join } from 'node:path';

/** A self-signed certificate for a name, which is also its own authority. */
export function certificate(dir, name) {
  const [certPath, keyPath] = [join(dir, `${name}.crt`), join(dir, `${name}.key`)];
  const request = 'req -x509 -newkey ec -pkeyopt ec_paramgen_curve:prime256v1 -nodes -days 2'.split(' ');
  const extensions = [`subjectAltName=DNS:${name}`, 'basicConstraints=CA:FALSE'].flatMap((each) => [
    '-addext',
    each,
  ]);
  execFileSync(
    'openssl',
    [...request, '-subj', `/CN=${name}`, ...extensions, '-out', certPath, '-keyout', keyPath],
    {
      stdio: 'ignore',
    },
  );
  return { certPath, keyPath, cert: readFileSync(certPath), key: readFileSync(keyPath) };
}

/** Stands before a real Temporal as Temporal Cloud's edge does: it demands TLS, a client certificate and an API key. */
export async function guardedTemporal(address, { server, client, apiKey }) {
  const upstream = connect(`http://${address}`).on('error', () => {});
  const sessions = new Set();
  const edge = createSecureServer({
    ...server,
    ca: client.cert,
    requestCert: true,
    rejectUnauthorized: true,
  });
  edge.on('session', (session) => sessions.add(session));
  edge.on('stream', (stream, headers) => {
    stream.on('error', () => {});
    if (headers.authorization !== `Bearer ${apiKey}` || !headers['temporal-namespace'])
      return stream.respond({ 'content-type': 'application/grpc', 'grpc-status': '16' }, { endStream: true });
    const passed = upstream.request({ ...headers, ':scheme': 'http' }).on('error', () => stream.destroy());
    let trailers = {};
    stream.pipe(passed).on('trailers', (given) => (trailers = given));
    stream.on('close', () => passed.close()).on('wantTrailers', () => stream.sendTrailers(trailers));
    passed.on('response', (answer) => {
      if (stream.destroyed) return;
      stream.respond(answer, 'grpc-status' in answer ? { endStream: true } : { waitForTrailers: true });
      if (!('grpc-status' in answer)) passed.pipe(stream);
    });
  });
  await new Promise((listening) => edge.listen(0, '127.0.0.1', listening));
  return {
    address: `127.0.0.1:${edge.address().port}`,
    close() {
      for (const session of [upstream, ...sessions]) session.destroy();
      edge.close();
    },
  };
}
