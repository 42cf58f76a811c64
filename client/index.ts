// What the package exports as `linepack`.

import * as core from './core/index.ts';
import { MARKETS } from './markets.ts';

export * from './au-gas/index.ts';
export * from './core/index.ts';
export * from './nz-gas/index.ts';

export type EngineSettings = Omit<core.EngineSettings, 'markets'> & Partial<core.EngineSettings>;

/** An engine with all of Linepack's markets installed, unless the settings list others. */
export function createEngine(settings: EngineSettings): core.Engine {
  return core.createEngine({ markets: MARKETS, ...settings });
}
