import type { Candidate } from '../../../schemas/au-gas/discovery/enquiry.ts';
import type { Disclosed } from '../../../schemas/au-gas/discovery/transactions.ts';
import { CHARACTERISATIONS, READ_FREQUENCIES } from '../../../schemas/au-gas/registry/codes.ts';
import type { MeterStatus } from '../../../schemas/au-gas/registry/fields.ts';
import type { Region } from '../../../schemas/au-gas/registry/regions.ts';
import { withChecksum } from '../registry/checksum.ts';

/** WA cl 75(2)(b)(ii): all that is told of each of several matches. */
export function listingOf({ mirn, details }: Candidate): Disclosed {
  return {
    ...withChecksum(mirn),
    meterNumber: details.meterStatus === 'No meter' ? undefined : details.meterNumber,
    excludedServices: [],
    ...details.address,
    additionalDataToFollow: false,
  };
}

/** B2B 4.3.2.3 and 4.3.2.6. What the register does not hold is left out. */
export function standingDataOf(site: Candidate, region: Region): Disclosed {
  const { details, gasZone, status } = site;
  const { customerClassification, consumptionThreshold } = details;
  return {
    ...listingOf(site),
    transmissionZone: gasZone.slice(0, 2),
    heatingValueZone: gasZone.slice(2),
    status,
    meterStatus: meterStatusOf(site, region),
    ...(region !== 'wa' && {
      customerClassification,
      consumptionThreshold: customerClassification === 'RES' ? undefined : consumptionThreshold,
    }),
    ...(details.meterStatus !== 'No meter' && meterOf(site, region)),
  };
}

function meterStatusOf(
  { details: { meterStatus }, status }: Candidate,
  region: Region,
): MeterStatus | undefined {
  // A commissioned MIRN's meter is turned on by definition. How another was cut off cannot be guessed.
  if (!meterStatus || meterStatus === 'Turned on') return status === 'Commissioned' ? 'Turned on' : undefined;
  const onlyInWa = meterStatus === 'No Reg' || meterStatus === 'Trailer AC';
  return onlyInWa && region !== 'wa' ? 'Turned off' : meterStatus;
}

function meterOf({ details, meterType, lastReadDate }: Candidate, region: Region): Partial<Disclosed> {
  const { distributionTariff, pressureCorrectionFactor, readFrequency, customerCharacterisation } = details;
  const inWa = region === 'wa';
  const meter = {
    distributionTariff,
    pressureCorrectionFactor,
    meterType,
    ...(inWa && { meterTypeSizeCode: details.meterTypeSizeCode }),
  };
  if (meterType === 'Interval') {
    const excludedServices = inWa ? [] : (details.excludedServices ?? []);
    return { ...meter, communicationEquipment: details.communicationEquipment, excludedServices };
  }
  return {
    ...meter,
    lastReadDate: lastReadDate ?? undefined,
    nextScheduledReadDate: details.nextScheduledReadDate,
    readFrequency: readFrequency && READ_FREQUENCIES[readFrequency],
    ...(inWa
      ? { readingDayNumber: details.readingDayNumber }
      : {
          customerCharacterisation: customerCharacterisation && CHARACTERISATIONS[customerCharacterisation],
        }),
  };
}
