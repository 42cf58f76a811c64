import type { CasePresenter } from '../../core/cases/presenter.ts';
import { showMonth } from '../../core/format.ts';

export const ALLOCATION_PRESENTER: CasePresenter = {
  name: 'Allocation',
  subject: ({ subject }) => ({ text: showMonth(subject), href: `/allocation?period=${subject}` }),
};
