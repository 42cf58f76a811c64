import type { ComponentType, ReactNode } from 'react';
import type { Right } from '../../../schemas/core/access/api.ts';
import type { CaseView } from '../../../schemas/core/cases/api.ts';
import type { CalendarId } from '../../../schemas/core/time.ts';
import { inWords } from '../format.ts';
import { useMarkets } from '../markets.tsx';

/** How the case pages show one kind of case. */
export interface CasePresenter {
  name: string;
  /** Its subject in words, and the subject's page. */
  subject?(found: CaseView): { text: string; href?: string | undefined };
  /** The line under the case's title, if not "<name> of <subject>". */
  lead?(found: CaseView): ReactNode;
  /** The right that its messages need, if not `switching`. */
  right?: Right;
  /** Only its parties can read its messages. */
  confidential?: boolean;
  /** The rows of its Details card, in place of its facts as the API gives them. */
  facts?(found: CaseView): [name: string, value: ReactNode][];
  /** A card of its own, above the deadlines. */
  panel?(found: CaseView): ReactNode;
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
  /** A progress bar, for a case that Linepack works through by itself. */
  Progress?: ComponentType<{ of: CaseView }>;
  /** Buttons for the forms that the viewer might want next, which open on the case's page. */
  Forms?: ComponentType<{ of: CaseView }>;
  /** What the operator sends for a party whose role has ended, if not its `Forms`. */
  DepartedForms?: ComponentType<{ of: CaseView }>;
  /** Links to the forms that have pages of their own. */
  nextSteps?(found: CaseView, participant: string): { label: string; href: string }[];
}

/** A case, with how its market shows it. */
export interface ShownCase extends CaseView {
  presenter: CasePresenter;
  marketName: string;
  calendar: CalendarId;
}

/** A kind of case for which its market declares nothing is shown as the API gives it. */
export function usePresent(): (found: CaseView) => ShownCase {
  const { withId } = useMarkets();
  return (found) => {
    const market = withId(found.market);
    const presenter = market.cases?.[found.kind] ?? { name: showKind(found.kind) };
    return { ...found, presenter, marketName: market.name, calendar: market.calendar };
  };
}

/** `meter-check` as `Meter check`. */
export const showKind = (kind: string): string => inWords(kind.replaceAll('-', ' '));

export const subjectOf = (found: ShownCase): { text: string; href?: string | undefined } =>
  found.presenter.subject?.(found) ?? { text: found.subject };

/** A case's stage, or the type of an entry in its timeline. */
export const showStage = (found: ShownCase, stage = found.stage): string =>
  found.presenter.stages?.[stage] ?? inWords(stage);
