import { checksumOf } from '../../../schemas/au-gas/registry/checksum.ts';
import type { Region } from '../../../schemas/au-gas/registry/regions.ts';

export interface AtMirn {
  region: Region;
  mirn: string;
}

export const regionPath = (region: Region): string => `/v1/au/${region}`;
export const mirnPath = ({ region, mirn }: AtMirn): string =>
  `${regionPath(region)}/mirns/${encodeURIComponent(mirn)}`;
export const mirnHref = ({ region, mirn }: AtMirn): string => `/mirns/${region}/${mirn}`;

/** A MIRN as every message gives it. */
export const named = ({ mirn }: AtMirn): object => ({ mirn, checksum: checksumOf(mirn) });
