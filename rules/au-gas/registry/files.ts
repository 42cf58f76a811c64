import { REGIONS } from '../../../schemas/au-gas/registry/regions.ts';
import { localTime } from '../../core/time/dates.ts';
import { MARKET_TIME } from '../../core/time/gas-days.ts';
import { gboIdOf, type RegionData } from './participants.ts';

interface Naming {
  flow: string;
  /** Participant codes, or the operator. */
  from: string;
  to: string;
  extension?: string;
}

/** `MARKET_FLOW_FROM_TO_CCYYMMDDHHMMSS.CSV`. Mail under such a name is `timeNamed`. */
export function fileName(
  regionData: RegionData & { at: Date },
  { flow, from, to, extension = 'CSV' }: Naming,
): string {
  const { date, time } = localTime(regionData.at, MARKET_TIME);
  const stamp = `${date}${time}`.replace(/\D/g, '');
  return `${[REGIONS[regionData.region].market, flow, gboIdOf(regionData, from), gboIdOf(regionData, to), stamp].join('_')}.${extension}`;
}
