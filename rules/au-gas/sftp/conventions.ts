import { REGIONS, type SawaRegion } from '../../../schemas/au-gas/registry/regions.ts';
import { CSV_ACKNOWLEDGEMENT } from '../../../schemas/au-gas/sftp/acknowledgement.ts';
import type { InFolder, MailSummary, OutFolder, SftpFolder } from '../../../schemas/core/sftp/folders.ts';
import { gboIdOf } from '../registry/participants.ts';

/** ICD 3.4.2.8, 3.4.3.2 and 3.6.3.2. */
const KEEP_DAYS = 14;

/** SA/WA ICD 3.4.1.1 and 3.6.1.1: `in` and `out` for zipped CSV, then `xmlin` and `xmlout` for aseXML. */
export function sawaFolders(region: SawaRegion): [InFolder, OutFolder, InFolder, OutFolder] {
  const { market } = REGIONS[region];
  const start = `${market}_`;
  const named = (name: string): Pick<SftpFolder, 'id' | 'pathFor'> => ({
    id: `${region}/${name}`,
    pathFor: (refData, code) =>
      refData.gasZones.some((zone) => zone.region === region)
        ? `${region.toUpperCase()}/${gboIdOf({ refData, region }, code)}/${name}`
        : undefined,
  });
  const isAseXml = ({ name, head }: MailSummary): boolean =>
    name.endsWith('.XML') && head.includes(`<Market>${market}</Market>`);

  // ICD 3.4.3.1: CSV files go out zipped. 3.4.2.5: a .DUP overwrites the one before.
  const listCsv: OutFolder['listAs'] = (mail) => {
    const { name, type } = mail;
    if (isAseXml(mail) || !name.startsWith(start)) return undefined;
    const overwrites = type === CSV_ACKNOWLEDGEMENT.types.DUP;
    return { name: name.replace(/\.CSV$/, '.ZIP'), zipped: name.endsWith('.CSV'), overwrites };
  };
  const zipName = (name: string): string | undefined =>
    name.startsWith(start) && name.endsWith('.ZIP')
      ? undefined
      : `it must start with ${start} and end in .ZIP`;
  // ICD 3.6.2.1 writes .XML in both cases, while 3.4.1.8 demands capitals of .ZIP.
  const xmlName = (name: string): string | undefined =>
    /\.xml$/i.test(name) ? undefined : 'it must end in .XML';

  const inbound = { direction: 'in', needsRename: true } as const;
  const outbound = { direction: 'out', keepDays: KEEP_DAYS } as const;
  return [
    { ...named('in'), ...inbound, nameProblem: zipName },
    { ...named('out'), ...outbound, listAs: listCsv },
    { ...named('xmlin'), ...inbound, nameProblem: xmlName },
    { ...named('xmlout'), ...outbound, listAs: (mail) => (isAseXml(mail) ? { name: mail.name } : undefined) },
  ];
}

export function endsAseXml(text: string): boolean {
  return /<\/(\w+:)?aseXML>$/.test(text.trimEnd().slice(-100));
}
