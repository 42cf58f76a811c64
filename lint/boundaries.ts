import { posix } from 'node:path';

/** The folders that hold a `core/` and a folder for each market. Biome holds the rules between them. */
export const LAYERS = [
  'schemas',
  'rules',
  'db',
  'activities',
  'workflows',
  'client',
  'server',
  'console',
  'cli',
  'fixtures',
  'bench',
];

/** The package's HTTP client, which is an entry point like the files at the top of a layer. */
const HTTP_CLIENT = 'client/http/';

const IMPORT = /(?:\bfrom|\bimport\(?|\bnew URL\()\s*'(\.[^']*\.tsx?)'/g;

/** `core`, a market's folder, or `all` for a file that joins them, such as `cli/markets.ts`. */
function partOf(path: string): string | undefined {
  const [layer = '', folder, file] = path.split('/');
  if (layer === 'worker') return 'core';
  if (!LAYERS.includes(layer)) return undefined;
  return file && !path.startsWith(HTTP_CLIENT) ? folder : 'all';
}

/** The imports by which a file of the core reaches a market, or a file of a market reaches another. */
export function crossings(path: string, text: string): string[] {
  const own = partOf(path);
  if (!own || own === 'all') return [];
  const rule =
    own === 'core' ? 'the core may import no market' : `${own} may import only the core and itself`;
  return [...text.matchAll(IMPORT)].flatMap(({ 1: specifier = '', index }) => {
    const target = posix.join(posix.dirname(path), specifier);
    const line = text.slice(0, index).split('\n').length;
    return [own, 'core', undefined].includes(partOf(target))
      ? []
      : `${path}:${line} imports ${target}, but ${rule}.`;
  });
}
