import { readIfPresent, writePrivateFile } from './files.ts';
import { choosePort, isPortFree } from './ports.ts';

export interface TemporalPorts {
  port: number;
  uiPort: number | undefined;
}

const USUAL_UI_PORT = 8233;

/** Prefers the last start's ports, so that open browser tabs and separate workers find the server again. */
export async function chooseTemporalPorts(
  file: string,
  wanted: { port?: number; ui?: boolean },
): Promise<TemporalPorts> {
  if (wanted.port && !(await isPortFree(wanted.port))) {
    throw new Error(
      `Temporal cannot listen on port ${wanted.port}. Stop what is using it, or choose another.`,
    );
  }
  const [lastPort, lastUiPort] = readIfPresent(file)?.split('\n').map(Number) ?? [];
  const port = wanted.port || (await choosePort(lastPort));
  const uiPort = wanted.ui === false ? undefined : await choosePort(lastUiPort, USUAL_UI_PORT);
  writePrivateFile(file, `${port}\n${uiPort ?? ''}\n`);
  return { port, uiPort };
}
