import type { ProcessWords } from '../cases/processes.ts';
import { showMonth } from '../format.ts';

export const ALLOCATION_WORDS: ProcessWords = {
  name: 'Allocation',
  subject: ({ subject }) => ({ text: showMonth(subject), href: `/allocation?period=${subject}` }),
};
