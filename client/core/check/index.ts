import { decodeText } from '../../../rules/core/files/decode.ts';
import { readJson } from '../../../rules/core/files/json.ts';
import { listed } from '../../../rules/core/files/listed.ts';
import { distinct } from '../../../rules/core/lists.ts';
import { amendReferenceData } from '../../../rules/core/reference/check.ts';
import { type Fault, fault } from '../../../schemas/core/faults.ts';
import { FILE_LIMITS, type Source } from '../../../schemas/core/files.ts';
import { GENERAL_FAULTS } from '../../../schemas/core/general-faults.ts';
import { listsOf } from '../../../schemas/core/market.ts';
import { storedReferenceData } from '../../../schemas/core/reference.ts';
import { type CheckOptions, type FileCheck, unrecognised } from './hooks.ts';
import { checkUpload } from './upload.ts';

/** Recognises any file that Linepack reads, and lists the faults that can be found without the register. */
export async function checkFile(source: Source, options: CheckOptions): Promise<FileCheck> {
  let check: FileCheck | null = null;
  for (const checkOther of distinct(options.markets.flatMap(({ files }) => files?.checkOtherFile ?? [])))
    check ??= await checkOther(source, options);
  check ??= await checkWhole(source, options);
  return { ...check, faults: listed(check.faults), warnings: listed(check.warnings) };
}

async function checkWhole({ name, open }: Source, options: CheckOptions): Promise<FileCheck> {
  const chunks: Uint8Array[] = [];
  let size = 0;
  for await (const chunk of open()) {
    chunks.push(chunk);
    size += chunk.length;
    if (size > FILE_LIMITS.bytes)
      return unrecognised([
        fault(GENERAL_FAULTS.tooLarge, null, `a file holds at most ${FILE_LIMITS.bytes} bytes`),
      ]);
  }
  const bytes = Buffer.concat(chunks);
  // A JSON object is reference data if it starts with one of the lists, or if no process reads it.
  const text = decodeText(bytes);
  const json = text.ok ? /^\s*\{\s*(?:"(\w+)")?/.exec(text.value) : null;
  const upload = Object.hasOwn(listsOf(options.markets), json?.[1] ?? '')
    ? null
    : checkUpload(name, bytes, options);
  return upload && (upload.kind || !json) ? upload : checkReferenceFile(bytes, options);
}

/** A `market.json` may add to reference data that is not at hand, and then an unknown code is only a warning. */
function checkReferenceFile(bytes: Uint8Array, { markets, refData }: CheckOptions): FileCheck {
  const json = readJson(bytes);
  const lists = listsOf(markets);
  const amended = json.ok
    ? amendReferenceData(lists, refData ?? storedReferenceData(lists), json.value)
    : json;
  const found = amended.ok ? [] : amended.faults;
  const doubtful = ({ code }: Fault): boolean => !refData && code === GENERAL_FAULTS.unknownReference.code;
  return {
    kind: 'reference-data',
    type: 'market.json',
    sender: null,
    records: json.ok
      ? Object.values(json.value as object)
          .filter(Array.isArray)
          .flat().length
      : 0,
    faults: found.filter((each) => !doubtful(each)),
    warnings: found.filter(doubtful),
  };
}
