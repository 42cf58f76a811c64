import { SWITCH_TYPES } from '../../../schemas/nz-gas/switch/codes.ts';
import type { CasePresenter } from '../../core/cases/presenter.ts';
import { DepartedForms } from './departed-forms.tsx';
import { nextSwitchMessages } from './next-messages.ts';

export const SWITCH_PRESENTER: CasePresenter = {
  name: 'Switch',
  subject: ({ subject }) => ({ text: subject, href: `/icps/${subject}` }),
  words: { GTA: 'GTN (GTA)', ...SWITCH_TYPES },
  DepartedForms,
  nextSteps: nextSwitchMessages,
};
