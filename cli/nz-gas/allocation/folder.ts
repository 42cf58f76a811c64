import { readdir } from 'node:fs/promises';
import { basename, relative, resolve, sep } from 'node:path';
import { distinct, groupBy } from '../../../rules/core/lists.ts';
import { addMonths } from '../../../rules/core/time/months.ts';
import { type Setting, settingOf } from '../../../rules/nz-gas/allocation/setting.ts';
import { checkSubmission } from '../../../rules/nz-gas/allocation/submissions/check.ts';
import { crossCheck } from '../../../rules/nz-gas/allocation/submissions/cross-check.ts';
import {
  type UsualInjection,
  usualInjection,
} from '../../../rules/nz-gas/allocation/submissions/plausibility.ts';
import type { Fault } from '../../../schemas/core/faults.ts';
import type { Month } from '../../../schemas/core/time.ts';
import type { RunInputs } from '../../../schemas/nz-gas/allocation/job.ts';
import type { Accepted } from '../../../schemas/nz-gas/allocation/submissions.ts';
import { describeFault, Faults, inFile } from '../../core/failure.ts';
import { readInput, readingOf, readMarket } from './inputs.ts';

/** What a file that is meant to be a submission has in its name or its text, however damaged it is. */
const MEANT_NAME = /GAS0[3-8]0|\.(xlsx?|ods|zip)$/i;
const MEANT_TEXT = /^\W*(DET\W|HDR\W(?!\W*GA[RM])|WP\s*ID|Totals\W)/im;

/** A folder of submissions for a month, and perhaps the month before. Any fault in any of them is listed. */
export async function readFolder(
  dir: string,
  period: Month,
  out: string,
  warn: (text: string) => void,
): Promise<RunInputs> {
  const refData = await readMarket(dir);
  const settings = new Map(
    [period, addMonths(period, -1)].map((month) => [month, settingOf(refData, month)]),
  );
  const faults: Fault[][] = [];
  const accepted: (Accepted & { createdAt: string })[] = [];

  for (const path of await filesIn(dir, out)) {
    const bytes = await readInput(dir, path);
    const reading = readingOf(bytes);
    const skip = (why: string): void => warn(`${path} is skipped: ${why}.`);
    if (!reading.ok) {
      const meant =
        !/_GAR\d/.test(path) &&
        (MEANT_NAME.test(path) || MEANT_TEXT.test(bytes.toString('latin1').replaceAll('\0', '')));
      if (meant) faults.push(inFile(path, reading.faults));
      else skip('it is not a submission');
      continue;
    }
    const { submission, createdAt = '' } = reading.value;
    const setting = submission && settings.get(submission.period);
    if (!submission) faults.push(inFile(path, reading.value.faults));
    else if (!setting) skip(`it is for ${submission.period}`);
    else {
      const findings = checkSubmission(setting, submission, null);
      faults.push(inFile(path, findings.faults));
      for (const found of inFile(path, findings.warnings)) warn(describeFault(found));
      accepted.push({ ...submission, name: basename(path), messageId: null, createdAt });
    }
  }
  if (faults.flat().length > 0) throw new Faults(faults.flat());

  // With no receipt times, the headers say which file supersedes which, and failing them the names.
  const inOrder = accepted
    .filter(({ type }) => type < 'GAS070')
    .sort((a, b) => a.createdAt.localeCompare(b.createdAt));
  for (const text of undecidedOrder(inOrder)) warn(text);
  const submissions = inOrder.filter((each) => each.period === period);
  if (submissions.length === 0)
    throw new Error(`${dir} holds no injection or consumption for ${period}. Check --period.`);
  const previousSubmissions = inOrder.filter((each) => each.period !== period);
  const usual = usualInjection(settingOf(refData, addMonths(period, -1)), previousSubmissions);
  for (const found of crossWarnings(settingOf(refData, period), submissions, usual))
    warn(describeFault(found));
  return { period, refData, registerTrading: [], submissions, previous: null, previousSubmissions };
}

/** What each sender would have been told, had the files come in this order. */
function crossWarnings(setting: Setting, submissions: Accepted[], usual: UsualInjection): Fault[] {
  return submissions.flatMap((latest, place) => {
    const { warnings, earlier } = crossCheck(setting, submissions.slice(0, place), latest, usual);
    return [{ submission: latest, warnings }, ...earlier].flatMap((each) =>
      inFile(each.submission.name, each.warnings),
    );
  });
}

/** Says where only their names decided which of two files stands. */
function undecidedOrder(inOrder: (Accepted & { createdAt: string })[]): string[] {
  const keyed = inOrder.flatMap(({ name, period, retailer, createdAt, series }) =>
    series.map(({ gasGate, group, profile, icp }) => ({
      name,
      key: [period, retailer, createdAt, icp ?? [gasGate, group, profile]].join(),
    })),
  );
  const rivals = [...groupBy(keyed, ({ key }) => key).values()].map((same) =>
    distinct(same.map(({ name }) => name)),
  );
  const texts = rivals
    .filter((names) => names.length > 1)
    .map(
      (names) =>
        `${names.join(' and ')} cover the same gas, and no header says which is later. ${names.at(-1)} is used.`,
    );
  return distinct(texts);
}

async function filesIn(dir: string, out: string): Promise<string[]> {
  const entries = await readdir(dir, { recursive: true, withFileTypes: true });
  const earlierOutput = resolve(out) === resolve(dir) ? undefined : resolve(out) + sep;
  return entries
    .filter((entry) => !entry.isDirectory())
    .map((entry) => resolve(entry.parentPath, entry.name))
    .filter(
      (path) => !earlierOutput || resolve(dir).startsWith(earlierOutput) || !path.startsWith(earlierOutput),
    )
    .map((path) => relative(dir, path))
    .filter((path) => path !== 'market.json' && !path.split(sep).some((part) => part.startsWith('.')))
    .sort();
}
