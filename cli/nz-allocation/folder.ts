import { readdir, readFile } from 'node:fs/promises';
import { basename, join, relative, resolve, sep } from 'node:path';
import { isArchive, unpack } from '../../rules/files/archive.ts';
import { rowsOf } from '../../rules/files/csv.ts';
import { readJson } from '../../rules/files/json.ts';
import { unrecognised } from '../../rules/files/unrecognised.ts';
import { distinct, groupBy } from '../../rules/lists.ts';
import { amendMarket } from '../../rules/market/check.ts';
import { settingOf } from '../../rules/nz-allocation/setting.ts';
import { checkSubmission } from '../../rules/nz-allocation/submissions/check.ts';
import { readDeliveryArchive, readSubmissionFile } from '../../rules/nz-allocation/submissions/read.ts';
import { readSubmissionJson } from '../../rules/nz-allocation/submissions/read-json.ts';
import type { Reading } from '../../rules/nz-allocation/submissions/reading.ts';
import { addMonths } from '../../rules/time/months.ts';
import { type Checked, type Fault, fault } from '../../schemas/faults.ts';
import { FILE_LIMITS } from '../../schemas/files.ts';
import { GENERAL_FAULTS } from '../../schemas/general-faults.ts';
import { Market } from '../../schemas/market.ts';
import type { RunInputs } from '../../schemas/nz-allocation/job.ts';
import { MANIFEST_NAME, Manifest } from '../../schemas/nz-allocation/results.ts';
import type { Accepted } from '../../schemas/nz-allocation/submissions.ts';
import type { Month } from '../../schemas/time.ts';
import { validate } from '../../schemas/validate.ts';
import { describeFault, Faults, inFile } from '../failure.ts';

/** What a file that is meant to be a submission has in its name or its text, however damaged it is. */
const MEANT_NAME = /GAS0[3-8]0|\.(xlsx?|ods|zip)$/i;
const MEANT_TEXT = /^\W*(DET\W|HDR\W(?!\W*GA[RM])|WP\s*ID|Totals\W)/im;

export async function readManifest(dir: string): Promise<Manifest | undefined> {
  const bytes = await readFile(join(dir, MANIFEST_NAME)).catch(() => undefined);
  return bytes && orFail(MANIFEST_NAME, validate(Manifest, orFail(MANIFEST_NAME, readJson(bytes))));
}

/** An exported run. Its submissions were accepted when they came, so only their form is checked again. */
export async function readExport(dir: string, manifest: Manifest): Promise<RunInputs> {
  const submissions: Accepted[] = [];
  for (const { path, name, sender, jsonType } of manifest.submissions) {
    const bytes = await readInput(dir, path);
    const reading = jsonType
      ? readSubmissionJson(jsonType, orFail(path, readJson(bytes)), sender)
      : orFail(path, readingOf(bytes));
    const faults = reading.submission ? reading.submission.faults : reading.faults;
    if (faults.length > 0) throw new Faults(inFile(path, faults));
    if (reading.submission) submissions.push({ ...reading.submission, name, messageId: null });
  }
  const { period, registerTrading, previous } = manifest;
  return {
    period,
    market: await readMarket(dir),
    registerTrading,
    submissions,
    previous,
    previousSubmissions: [],
  };
}

/** A folder of submissions for a month, and perhaps the month before. Any fault in any of them is listed. */
export async function readFolder(
  dir: string,
  period: Month,
  out: string,
  warn: (text: string) => void,
): Promise<RunInputs> {
  const market = await readMarket(dir);
  const settings = new Map([period, addMonths(period, -1)].map((month) => [month, settingOf(market, month)]));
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
  return { period, market, registerTrading: [], submissions, previous: null, previousSubmissions };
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

function readingOf(bytes: Buffer): Checked<Reading> {
  if (bytes.length > FILE_LIMITS.bytes) {
    return {
      ok: false,
      faults: [fault(GENERAL_FAULTS.tooLarge, null, `a file holds at most ${FILE_LIMITS.bytes} bytes`)],
    };
  }
  if (isArchive(bytes)) {
    const files = unpack(bytes);
    return files.ok ? { ok: true, value: readDeliveryArchive(files.value) } : files;
  }
  const rows = rowsOf(bytes);
  if (!rows.ok) return rows;
  const value = readSubmissionFile(rows.value);
  return value ? { ok: true, value } : { ok: false, faults: [unrecognised(rows.value)] };
}

async function readMarket(dir: string): Promise<Market> {
  const json = orFail('market.json', readJson(await readInput(dir, 'market.json')));
  return orFail('market.json', amendMarket(Market.parse({}), json));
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

function readInput(dir: string, path: string): Promise<Buffer> {
  return readFile(join(dir, path)).catch(({ code }) => {
    throw new Error(
      `Cannot read ${join(dir, path)} (${code}). Give a folder that holds market.json and the month’s files.`,
    );
  });
}

function orFail<T>(path: string, checked: Checked<T>): T {
  if (!checked.ok) throw new Faults(inFile(path, checked.faults));
  return checked.value;
}
