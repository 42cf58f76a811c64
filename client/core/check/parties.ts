import { elementsAt, valuesIn } from '../../../rules/au-gas/asexml/transactions.ts';
import { looksLikeXml, readXml } from '../../../rules/au-gas/asexml/xml.ts';
import { readName, typeInName } from '../../../rules/au-gas/enwave-transfer/names.ts';
import { readFileName, readListingName } from '../../../rules/au-gas/exchange/file-names.ts';
import { gboIdOf } from '../../../rules/au-gas/registry/participants.ts';
import { isArchive, unpack } from '../../../rules/core/files/archive.ts';
import { readRows } from '../../../rules/core/files/csv.ts';
import { decodeText } from '../../../rules/core/files/decode.ts';
import { protocolOfText } from '../../../rules/nz-gas/exchange/check.ts';
import { partsOf } from '../../../rules/nz-gas/exchange/name.ts';
import { HEADER } from '../../../schemas/au-gas/asexml/envelope.ts';
import { NOTICE } from '../../../schemas/au-gas/enwave-transfer/messages.ts';
import { REGIONS, Region } from '../../../schemas/au-gas/registry/regions.ts';
import { OPERATOR } from '../../../schemas/core/participants.ts';
import type { ReferenceData } from '../../../schemas/core/reference.ts';
import { EIEP6_TYPES } from '../../../schemas/nz-gas/service-request/messages.ts';

export interface Parties {
  sender?: string | undefined;
  /** An Australian file goes by GBO ids, which only the reference data ties to participants. */
  gboIds?: { from: string; to: string };
}

/** Whom a file says it is from, by its header or else by its name. */
export function partiesOf(name: string, bytes: Uint8Array, refData?: ReferenceData): Parties {
  const packed = isArchive(bytes) ? unpack(bytes) : undefined;
  const [lone, second] = packed?.ok ? packed.value : [];
  const file = lone && !second ? lone : { name, bytes };
  const decoded = decodeText(file.bytes);
  const text = decoded.ok ? decoded.value : '';
  if (looksLikeXml(text)) return partiesInXml(text, refData);
  const standard = readFileName(file.name) ?? readListingName(file.name);
  if (standard) return partiesInName(standard.parties, standard.region, refData);
  const enwave = typeInName(file.name) === NOTICE.name ? readName(file.name)?.retailer : undefined;
  return { sender: enwave ?? senderInHeader(text) ?? partsOf(name)?.sender };
}

function senderInHeader(text: string): string | undefined {
  const rows = readRows(text.slice(0, 4096));
  const [header] = rows.ok ? rows.value : [];
  if (header?.recordType !== 'HDR' || protocolOfText(text)) return undefined;
  const [, type = '', third, fourth, fifth] = header.cells.map((cell) => cell.toUpperCase() || undefined);
  // Where an agent may send a file, it is taken to come from the agent's principal.
  if (EIEP6_TYPES.some((each) => each === type)) return fifth ?? fourth;
  if (type.startsWith('GAS')) return fourth;
  return type.startsWith('RQ') ? third : undefined;
}

function partiesInXml(text: string, refData?: ReferenceData): Parties {
  const xml = readXml(text);
  const [header] = xml.ok ? elementsAt(xml.value.root, 'Header') : [];
  const values = header ? valuesIn(header, HEADER).values : {};
  const [from, to = ''] = [values.from, values.to].map((id) => HEADER.from.schema.safeParse(id).data);
  const region = Region.options.find((each) => REGIONS[each].market === values.market) ?? 'wa';
  return from ? { sender: holderOf((id) => id === from, region, refData) ?? from, gboIds: { from, to } } : {};
}

/** A GBO id may itself hold an underscore, so only the reference data can say where the first ends. */
function partiesInName(parties: string, region: Region, refData?: ReferenceData): Parties {
  const [from = '', ...to] = parties.split('_');
  const sender = holderOf((id) => parties.startsWith(`${id}_`), region, refData) ?? from;
  return { sender, gboIds: { from, to: to.join('_') } };
}

function holderOf(
  fits: (gboId: string) => boolean,
  region: Region,
  refData?: ReferenceData,
): string | undefined {
  if (!refData) return undefined;
  const codes = [OPERATOR, ...refData.participants.map(({ code }) => code)];
  return codes.find((code) => fits(gboIdOf({ refData, region }, code)));
}
