import { elementsAt, valuesIn } from '../../rules/au-gas/asexml/transactions.ts';
import { looksLikeXml, readXml } from '../../rules/au-gas/asexml/xml.ts';
import { readName, typeInName } from '../../rules/au-gas/enwave-transfer/names.ts';
import { readFileName, readListingName } from '../../rules/au-gas/exchange/file-names.ts';
import { gboIdOf } from '../../rules/au-gas/registry/participants.ts';
import { HEADER } from '../../schemas/au-gas/asexml/envelope.ts';
import { NOTICE } from '../../schemas/au-gas/enwave-transfer/messages.ts';
import { REGIONS, Region } from '../../schemas/au-gas/registry/regions.ts';
import { OPERATOR } from '../../schemas/core/participants.ts';
import type { ReferenceData } from '../../schemas/core/reference.ts';
import type { NamedSender } from '../core/check/hooks.ts';
import type { MarketFiles } from '../core/inbox/hooks.ts';

export const files: MarketFiles = {
  advice: 'Send an Australian file as aseXML, or as CSV under its standard name.',
  namedSender(name, text, refData) {
    if (looksLikeXml(text)) return senderInXml(text, refData);
    const standard = readFileName(name) ?? readListingName(name);
    if (standard) return senderInName(standard.parties, standard.region, refData);
    const code = typeInName(name) === NOTICE.name ? readName(name)?.retailer : undefined;
    return code ? { code } : undefined;
  },
};

function senderInXml(text: string, refData?: ReferenceData): NamedSender | undefined {
  const xml = readXml(text);
  const [header] = xml.ok ? elementsAt(xml.value.root, 'Header') : [];
  const values = header ? valuesIn(header, HEADER).values : {};
  const [from, to = ''] = [values.from, values.to].map((id) => HEADER.from.schema.safeParse(id).data);
  const region = Region.options.find((each) => REGIONS[each].market === values.market) ?? 'wa';
  return from
    ? named(
        holderOf((id) => id === from, region, refData),
        from,
        to,
      )
    : undefined;
}

/** A GBO id may itself hold an underscore, so only the reference data can say where the first ends. */
function senderInName(parties: string, region: Region, refData?: ReferenceData): NamedSender {
  const [from = '', ...to] = parties.split('_');
  return named(
    holderOf((id) => parties.startsWith(`${id}_`), region, refData),
    from,
    to.join('_'),
  );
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

/** A file names its parties by GBO ids. With no reference data, both ids are taken to be known. */
function named(holder: string | undefined, from: string, to: string): NamedSender {
  return {
    code: holder ?? from,
    assumedRefData: (participant) => ({
      gateways: Region.options.flatMap((region) => [
        { region, participant, gboId: from },
        { region, participant: to, gboId: to },
      ]),
    }),
  };
}
