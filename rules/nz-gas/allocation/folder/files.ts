import { type Checked, type Fault, inFile } from '../../../../schemas/core/faults.ts';
import type { InputFolder, RunContext } from '../../../../schemas/core/runs/calculation.ts';
import type { Month } from '../../../../schemas/core/time.ts';
import type { AllocationInputs } from '../../../../schemas/nz-gas/allocation/job.ts';
import { NOTHING_EARLIER } from '../../../../schemas/nz-gas/allocation/results.ts';
import type { Accepted } from '../../../../schemas/nz-gas/allocation/submissions.ts';
import { distinct, groupBy } from '../../../core/lists.ts';
import { addMonths } from '../../../core/time/months.ts';
import { type Setting, settingOf } from '../setting.ts';
import { checkSubmission } from '../submissions/check.ts';
import { crossCheck } from '../submissions/cross-check.ts';
import { type UsualInjection, usualInjection } from '../submissions/plausibility.ts';
import { readingOf } from './reading.ts';

/** What a file that is meant to be a submission has in its name or its text, however damaged it is. */
const MEANT_NAME = /GAS0[3-8]0|\.(xlsx?|ods|zip)$/i;
const MEANT_TEXT = /^\W*(DET\W|HDR\W(?!\W*GA[RM])|WP\s*ID|Totals\W)/im;

/** The last month for which a folder has injection or consumption. The month before may be there for estimates. */
export async function latestMonthIn(folder: InputFolder): Promise<Month[]> {
  const months: Month[] = [];
  for (const path of folder.paths) {
    const reading = readingOf(await folder.read(path));
    const submission = reading.ok && reading.value.submission;
    if (submission && submission.type < 'GAS070') months.push(submission.period);
  }
  return months.sort().slice(-1);
}

/** A folder of submissions for a month, and perhaps the month before. Any fault in any of them is listed. */
export async function readFiles(
  folder: InputFolder,
  { period, refData }: RunContext,
): Promise<Checked<AllocationInputs>> {
  const { warn } = folder;
  const settings = new Map(
    [period, addMonths(period, -1)].map((month) => [month, settingOf(refData, month)]),
  );
  const faults: Fault[][] = [];
  const accepted: (Accepted & { createdAt: string })[] = [];

  for (const path of folder.paths) {
    const bytes = await folder.read(path);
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
      for (const found of inFile(path, findings.warnings)) warn(found);
      accepted.push({ ...submission, name: path.replace(/.*[\\/]/, ''), messageId: null, createdAt });
    }
  }
  if (faults.flat().length > 0) return { ok: false, faults: faults.flat() };

  // With no receipt times, the headers say which file supersedes which, and failing them the names.
  const inOrder = accepted
    .filter(({ type }) => type < 'GAS070')
    .sort((a, b) => a.createdAt.localeCompare(b.createdAt));
  for (const text of undecidedOrder(inOrder)) warn(text);
  const submissions = inOrder.filter((each) => each.period === period);
  if (submissions.length === 0)
    throw new Error(`${folder.name} holds no injection or consumption for ${period}. Check --period.`);
  const previousSubmissions = inOrder.filter((each) => each.period !== period);
  const usual = usualInjection(settingOf(refData, addMonths(period, -1)), previousSubmissions);
  for (const found of crossWarnings(settingOf(refData, period), submissions, usual)) warn(found);
  const nothingStored = { registerTrading: [], previous: null, earlier: NOTHING_EARLIER };
  return { ok: true, value: { period, refData, submissions, previousSubmissions, ...nothingStored } };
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
