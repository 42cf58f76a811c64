import type { SandboxMirnsRequest } from '../../../schemas/au-gas/registry/api.ts';
import type { Site } from '../../../schemas/au-gas/registry/site.ts';
import { addDays } from '../../core/time/dates.ts';
import { newSite } from './connection.ts';
import type { RegionContext } from './step.ts';

/** Where each market's sandbox MIRNs are numbered from, and the zone they are in if the reference data has none. */
export const SANDBOX_SITES = {
  wa: { prefix: '569', gasZone: '11061', suburb: 'Perth', postcode: '6000' },
  sa: { prefix: '559', gasZone: '21011', suburb: 'Adelaide', postcode: '5000' },
  vic: { prefix: '539', gasZone: '31011', suburb: 'Swan Hill', postcode: '3585' },
};

export interface SandboxSetting extends Omit<SandboxMirnsRequest, 'count'> {
  network: string;
  gasZone: string;
  meterOwner: string | undefined;
}

/** A site that its retailer has held for two years, which is longer than any read may reach back. */
export function sandboxSite(
  { region, today, at }: RegionContext,
  serial: number,
  setting: SandboxSetting,
): Site {
  const { prefix, suburb, postcode } = SANDBOX_SITES[region];
  const { retailer, network, gasZone, meterType, status, meterOwner = network } = setting;
  const basic = meterType === 'Basic';
  const number = String(serial).padStart(7, '0');
  const details: Site['details'] = {
    address: {
      houseNumber: String(serial % 99_999 || 99_999),
      streetName: 'Sandbox',
      streetType: 'ST',
      suburb,
      state: region.toUpperCase(),
      postcode,
    },
    meterNumber: `${region.toUpperCase()}${number}`,
    meterUnits: 'M',
    meterStatus: status === 'Commissioned' ? 'Turned on' : 'Plugged',
    pressureCorrectionFactor: '1.0109',
    ...(basic && { readFrequency: 'Q', readingDayNumber: '12', nextScheduledReadDate: addDays(today, 45) }),
    ...(region === 'vic' && {
      meteringProvider: meterOwner,
      dataProvider: meterOwner,
      receiptPoint: 'SANDBOX',
      allocationGroup: basic ? 6 : 1,
    }),
  };
  const items = {
    status,
    retailer,
    retailerSince: addDays(today, -730),
    network,
    gasZone,
    meterType,
    smallUse: basic,
    annualConsumption: basic ? '20000' : '20000000',
    baseLoad: region === 'sa' && basic ? '25.0' : null,
    heatingRate: region === 'sa' && basic ? '4.50' : null,
  };
  return newSite({ mirn: prefix + number, region, inherited: true, details }, items, at);
}
