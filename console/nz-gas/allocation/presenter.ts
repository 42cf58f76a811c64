import type { ProcessWords } from '../../core/cases/presenter.ts';
import { showMonth } from '../../core/format.ts';

export const ALLOCATION_WORDS: ProcessWords = {
  name: 'Allocation',
  subject: ({ subject }) => ({ text: showMonth(subject), href: `/allocation?period=${subject}` }),
};
