import { type AddressInfo, createServer } from 'node:net';

export const LOOPBACK = '127.0.0.1';

/** The first of the preferred ports that is free on loopback, or else any free port. */
export async function choosePort(...preferred: (number | undefined)[]): Promise<number> {
  for (const port of preferred) {
    if (port && (await isPortFree(port))) return port;
  }
  return probe(0);
}

export function isPortFree(port: number): Promise<boolean> {
  return probe(port).then(
    () => true,
    () => false,
  );
}

function probe(port: number): Promise<number> {
  return new Promise((resolve, reject) => {
    // A client still trying the last server must not connect and keep the probe from closing.
    const server = createServer((socket) => socket.destroy());
    server.once('error', reject).listen(port, LOOPBACK, () => {
      const bound = server.address() as AddressInfo;
      server.close(() => resolve(bound.port));
    });
  });
}
