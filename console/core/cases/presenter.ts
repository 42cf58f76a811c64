import type { ComponentType, ReactNode } from 'react';
import type { Right } from '../../../schemas/core/access/api.ts';
import type { CaseView } from '../../../schemas/core/cases/api.ts';
import { CalendarId } from '../../../schemas/core/time.ts';
import { ENWAVE_TRANSFER_PRESENTER } from '../../au-gas/enwave-transfer/presenter.tsx';
import { STATUS_CHANGE_PRESENTER } from '../../au-gas/registry/presenter.tsx';
import { ROLR_PRESENTER } from '../../au-gas/rolr/presenter.tsx';
import { SAWA_TRANSFER_PRESENTER } from '../../au-gas/sawa-transfer/presenter.tsx';
import { ALLOCATION_PRESENTER } from '../../nz-gas/allocation/presenter.ts';
import { SWITCH_PRESENTER } from '../../nz-gas/switch/presenter.ts';
import { inWords } from '../format.ts';
import { SERVICE_REQUEST_PRESENTER } from '../service-request/presenter.tsx';

/** How the shared case pages speak of a process. */
export interface CasePresenter {
  name: string;
  subject(found: CaseView): { text: string; href: string };
  /** What a case is, in place of its name and subject. */
  lead?(found: CaseView): ReactNode;
  /** The right that its messages need, if not `switching`. */
  right?: Right;
  /** Only its parties can read its messages. */
  confidential?: boolean;
  /** Its facts, where they need more than words. */
  facts?(found: CaseView): [name: string, value: ReactNode][];
  /** A card of its own, above the deadlines. */
  Panel?: ComponentType<{ of: CaseView }>;
  /** Words for the codes in its deadlines and facts. */
  words?: Readonly<Record<string, string>>;
  /** Words for its stages, and for the entries of its timeline. */
  stages?: Readonly<Record<string, string>>;
  /** What is owed by each type of deadline. */
  deadlines?: Readonly<Record<string, string>>;
  /** The names of deadlines that only run out, and are nobody's duty. */
  periods?: Readonly<Record<string, string>>;
  /** Its parties, for a list of cases. */
  parties?(found: CaseView): string;
  /** How far its own work has got, where it has much to do. */
  Progress?: ComponentType<{ of: CaseView }>;
  /** Buttons for the forms that the viewer might want next, which open on the case's page. */
  Forms?: ComponentType<{ of: CaseView }>;
  /** What the operator sends for a party whose role has ended, if not its `Forms`. */
  DepartedForms?: ComponentType<{ of: CaseView }>;
  /** Links to those that have pages of their own. */
  nextSteps?(found: CaseView, participant: string): { label: string; href: string }[];
}

export const PROCESSES: Record<string, CasePresenter> = {
  'nz-switch': SWITCH_PRESENTER,
  'nz-allocation': ALLOCATION_PRESENTER,
  'sawa-transfer': SAWA_TRANSFER_PRESENTER,
  'enwave-transfer': ENWAVE_TRANSFER_PRESENTER,
  'au-registry': STATUS_CHANGE_PRESENTER,
  'au-rolr': ROLR_PRESENTER,
  'service-request': SERVICE_REQUEST_PRESENTER,
};

export function presenterOf({ kind }: CaseView): CasePresenter {
  return (
    PROCESSES[kind] ?? { name: kind, subject: ({ id, subject }) => ({ text: subject, href: `/cases/${id}` }) }
  );
}

export const marketOf = ({ facts }: CaseView): CalendarId =>
  CalendarId.catch('nz').parse(facts.region ?? facts.market);

/** A case's stage, or the type of an entry in its timeline. */
export const showStage = (found: CaseView, stage = found.stage): string =>
  presenterOf(found).stages?.[stage] ?? inWords(stage);
