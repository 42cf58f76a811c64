import type { CaseView } from '../../schemas/cases/api.ts';
import { SWITCH_TYPES } from '../../schemas/nz-switch/codes.ts';
import { showMonth } from '../format.ts';
import { nextSwitchMessages } from '../nz-switch/next-messages.ts';

/** How the shared case pages speak of a process. */
export interface ProcessWords {
  name: string;
  subject(found: CaseView): { text: string; href: string };
  /** Words for the codes in its deadlines and facts. */
  words?: Readonly<Record<string, string>>;
  /** The forms that a participant might want next. */
  nextSteps?(found: CaseView, participant: string): { label: string; href: string }[];
}

export const PROCESSES: Record<string, ProcessWords> = {
  'nz-switch': {
    name: 'Switch',
    subject: ({ subject }) => ({ text: subject, href: `/icps/${subject}` }),
    words: { GTA: 'GTN (GTA)', ...SWITCH_TYPES },
    nextSteps: nextSwitchMessages,
  },
  'nz-allocation': {
    name: 'Allocation',
    subject: ({ subject }) => ({ text: showMonth(subject), href: `/allocation?period=${subject}` }),
  },
};

export function wordsFor({ kind }: CaseView): ProcessWords {
  return (
    PROCESSES[kind] ?? { name: kind, subject: ({ id, subject }) => ({ text: subject, href: `/cases/${id}` }) }
  );
}
