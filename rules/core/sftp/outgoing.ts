import { zipSync } from 'fflate';
import { REGIONS, SawaRegion } from '../../../schemas/au-gas/registry/regions.ts';
import type { FilePlace } from '../../../schemas/core/sftp/folders.ts';

/** ZIP keeps local time, and an archive must have the same bytes on every server. */
const ZIP_TIME = '2000-01-01T12:00:00';

interface Described {
  name: string;
  type: string;
  /** The start of its text, where an aseXML header names the market. */
  head: string;
}

/** Where a mailbox item is listed. SA/WA's CSV files go out zipped (ICD 3.4.3.1). */
export function placeOfMail({ type, head, ...item }: Described): FilePlace & { zipped: boolean } {
  const name = item.name.replaceAll('/', '_');
  if (type.startsWith('GIEP')) return { folder: 'GIEPin', name, zipped: false };
  for (const region of SawaRegion.options) {
    const { market } = REGIONS[region];
    if (name.endsWith('.XML') && head.includes(`<Market>${market}</Market>`))
      return { folder: `${region}/xmlout`, name, zipped: false };
    if (name.startsWith(`${market}_`))
      return { folder: `${region}/out`, name: name.replace(/\.CSV$/, '.ZIP'), zipped: name.endsWith('.CSV') };
  }
  return { folder: 'fromreg', name, zipped: false };
}

export function zipAlone(name: string, bytes: Uint8Array): Uint8Array {
  return zipSync({ [name]: bytes }, { mtime: ZIP_TIME });
}
