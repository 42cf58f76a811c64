import { type Fault, fault } from '../../../schemas/core/faults.ts';
import { GENERAL_FAULTS } from '../../../schemas/core/general-faults.ts';
import { EXCHANGE_FAULTS } from '../../../schemas/nz-gas/exchange/faults.ts';
import { EIEP6_VERSION } from '../../../schemas/nz-gas/service-request/codes.ts';

/** The versions of each protocol whose layouts Linepack has. EIEP14B's draft of 1.0 prints 2.005 in its example. */
const VERSIONS = {
  EIEP1: ['6'],
  EIEP6: [EIEP6_VERSION],
  EIEP14B: ['1', '2.005'],
  'the retailer default file': ['1'],
};
type Versioned = keyof typeof VERSIONS;

/** What to tell of a header that states another version: as the cause of its faults of form, or else as a warning. */
export function otherVersion(
  protocol: Versioned,
  stated: unknown,
): { cause: Fault; warning: Fault } | undefined {
  if (typeof stated !== 'string' || !/^\d{1,3}([.,]\d{1,3})?$/.test(stated)) return undefined;
  const version = String(Number(stated.replace(',', '.')));
  if (VERSIONS[protocol].includes(version)) return undefined;
  const [known] = VERSIONS[protocol];
  const detail = `it is version ${version} of ${protocol}, and Linepack reads version ${known}`;
  const remedy = `Send it in the layout of version ${known}.`;
  return {
    cause: fault(EXCHANGE_FAULTS.otherVersion, 'version', detail, remedy),
    warning: fault(EXCHANGE_FAULTS.readAsOwnVersion, 'version', detail),
  };
}

/** Whether a fault may come of a row having been read by the wrong layout. */
export function isOfLayout({ code }: Fault): boolean {
  const { missing, invalid, unknownField, unexpectedRow, extraFields } = GENERAL_FAULTS;
  return [missing, invalid, unknownField, unexpectedRow, extraFields].some((kind) => kind.code === code);
}
