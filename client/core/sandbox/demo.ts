import type { ReferenceData } from '../../../schemas/core/reference.ts';
import type { Session } from '../session.ts';

/** One thing that happened in the demo. It must be harmless to play twice. */
export interface Scene {
  at: Date;
  /** A participant code, or the operator. */
  actor: string;
  play(session: Session): Promise<void>;
}

/** What a market shows in a sandbox that is started with no reference data. `opensAt` is when the user gets it. */
export interface Demo {
  /** The lists of a `market.json`. Its roles name no market. An entry that several markets give is loaded once. */
  referenceData(opensAt: Date): Record<string, object[]>;
  /** No scene is more than this many months before the opening. */
  monthsOfHistory: number;
  scenes(opensAt: Date, refData: ReferenceData): Scene[];
}

/** The name under which the demo's reference data is loaded. */
export const DEMO_FILE = 'the demo market';
