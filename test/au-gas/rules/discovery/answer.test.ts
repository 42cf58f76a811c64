import { expect, test } from 'vitest';
import { readerOf } from '../../../../rules/au-gas/asexml/arrival.ts';
import { readAseXml } from '../../../../rules/au-gas/asexml/read-message.ts';
import { isAt } from '../../../../rules/au-gas/discovery/addresses.ts';
import { answer } from '../../../../rules/au-gas/discovery/answer.ts';
import { ASEXML_ENQUIRIES, enquiriesIn } from '../../../../rules/au-gas/discovery/inbound.ts';
import { outcomeOf } from '../../../../rules/au-gas/discovery/replies.ts';
import { regionContext } from '../../../../rules/au-gas/registry/step.ts';
import { aseXml } from '../../../support/asexml.ts';
import { discoveryRequest, HIGH_STREET } from '../../../support/discovery.ts';
import { anAuMarket, local } from '../../../support/rules/sites.ts';

const readers = ASEXML_ENQUIRIES.map(readerOf);

const refData = anAuMarket({ suspensions: [{ region: 'sa', participant: 'RETC', from: '2027-01-01' }] });
const NAMED = { mirn: '5510419959', checksum: 1 };
const DETAILS = {
  address: HIGH_STREET,
  meterNumber: 'M1234',
  pressureCorrectionFactor: '0.9',
  meterTypeSizeCode: 'BM1',
  distributionTariff: '1A1R',
  customerCharacterisation: 'MR',
  customerClassification: 'BUS',
  consumptionThreshold: 'LOW',
  nextScheduledReadDate: '2004-10-01',
  readingDayNumber: '4',
  readFrequency: 'B',
  communicationEquipment: true,
  excludedServices: [{ category: 'Service', amount: '3.55', expiryDate: '2002-06-01' }],
  accessDetails: 'Key under the mat',
};
const aSite = (items = {}, details = {}) => ({
  mirn: NAMED.mirn,
  status: 'Commissioned',
  retailer: 'RETA',
  network: 'NETA',
  gasZone: '21011',
  meterType: 'Basic',
  lastReadDate: '2004-08-01',
  ...items,
  details: { ...DETAILS, ...details },
});

function ask(sought, sites = [aSite()], { region = 'sa', sender = 'RETB', ...more } = {}) {
  const asking = { ...regionContext({ refData, region }, local('2027-07-06')), sender };
  const enquiry = { sought, customerConsent: true, ...more };
  const given = answer(asking, enquiry, sites);
  const message = { id: 1, sender, receivedAt: asking.at, envelope: { region, transactionId: 'T1' } };
  const [acknowledgement, response] = outcomeOf(asking, message, [{ enquiry, answer: given }]).outgoing;
  return { ...given, acknowledgement: acknowledgement.content, response: response?.content };
}

/** `Path=text` for each leaf, in document order. */
const leaves = ({ children }, path = '') =>
  children.flatMap((child) =>
    child.children.length > 0 ? leaves(child, `${path}${child.name}/`) : `${path}${child.name}=${child.text}`,
  );
const standing = ({ response }) => leaves(response.children[0]);
const codes = (content) =>
  leaves(content)
    .filter((leaf) => leaf.startsWith('Event/Code'))
    .map((leaf) => leaf.split('=')[1]);

test('the published request is read, and lodging it warrants consent', () => {
  const text = aseXml('RETB', 'NMID', discoveryRequest(), { market: 'SAGAS', to: 'NETA' });
  const [arrival] = readAseXml(text, { sender: 'RETB', refData, readers }).messages;

  expect(enquiriesIn(arrival)).toEqual([
    { sought: { address: HIGH_STREET }, to: 'NETA', customerConsent: true },
  ]);
});

test('a bad field is refused with 3673 and its path', () => {
  const text = aseXml('RETB', 'NMID', discoveryRequest('52', '507'), { market: 'SAGAS', to: 'REMCO' });
  const [{ faults }] = readAseXml(text, { sender: 'RETB', refData, readers }).messages;

  expect(faults).toMatchObject([{ code: '3673', remedy: expect.stringContaining('Address/PostCode') }]);
});

test('a WA basic meter is told as in the published sample, and nothing more', () => {
  const told = ask(NAMED, [aSite()], { region: 'wa' });

  expect(standing(told)).toEqual([
    'NMI=5510419959',
    'MasterData/DistributionTariff=1A1R',
    'MasterData/TransmissionZone=21',
    'MasterData/HeatingValueZone=011',
    'MasterData/MIRNStatus=Commissioned',
    'MeterData/MeterSerialNumber=M1234',
    'MeterData/PressureCorrectionFactor=0.9',
    'MeterData/MeterTypeSizeCode=BM1',
    'MeterData/MeterStatus=Turned on',
    'MeterData/SupplyPointCode=Basic',
    'MeterData/MeterRead/Current/ReadDate=2004-08-01',
    'MeterData/BasicMeter/NextScheduledReadDate=2004-10-01',
    'MeterData/BasicMeter/ScheduledReadingDayNumber=4',
    'MeterData/BasicMeter/MeterReadFrequency=Bi Monthly',
    'SiteData/Address/AustralianAddress/StructuredAddress/House/HouseNumber=52',
    'SiteData/Address/AustralianAddress/StructuredAddress/Street/StreetName=High',
    'SiteData/Address/AustralianAddress/StructuredAddress/Street/StreetType=ST',
    'SiteData/Address/AustralianAddress/SuburbOrPlaceOrLocality=Brompton',
    'SiteData/Address/AustralianAddress/StateOrTerritory=SA',
    'SiteData/Address/AustralianAddress/PostCode=5007',
    'AdditionalDataToFollow=false',
  ]);
  expect(told.response.children[0].attributes).toEqual({ 'xsi:type': 'ase:GasStandingData', version: 'r13' });
  expect(codes(told.response)).toEqual(['0']);
  expect(JSON.stringify(told)).not.toMatch(/RETA|under the mat/);
});

test('SA adds the customer’s class, and leaves out WA’s two items', () => {
  const told = ask({ address: HIGH_STREET });

  expect(told.response).toMatchObject({ name: 'NMIDiscoveryResponse', attributes: { version: 'r17' } });
  expect(told.response.children[0].attributes.version).toBe('r29');
  expect(standing(told).slice(4, 7)).toEqual([
    'MasterData/CustomerCharacterisation=Metropolitan Residential',
    'MasterData/CustomerClassificationCode=BUS',
    'MasterData/CustomerThresholdCode=LOW',
  ]);
  expect(standing(told).join()).not.toMatch(/TypeSize|DayNumber/);
  expect(standing(ask(NAMED, [aSite({}, { customerClassification: 'RES' })])).join()).not.toMatch(
    /Threshold/,
  );
});

test.each([
  ['wa', []],
  ['sa', ['Category=Service', 'Amount=3.55', 'ExpiryDate=2002-06-01']],
])('an interval meter in %s has its equipment and no reading schedule', (region, charge) => {
  const told = standing(ask(NAMED, [aSite({ meterType: 'Interval' })], { region }));

  expect(
    told.filter((leaf) => /(Interval|Basic)Meter|MeterRead/.test(leaf)).map((leaf) => leaf.split('/').at(-1)),
  ).toEqual(['CommunicationEquipmentPresent=true', ...charge]);
});

test.each([
  ['wa', 'No Reg', 'No Reg'],
  ['wa', 'Trailer AC', 'Trailer AC'],
  ['sa', 'No Reg', 'Turned off'],
  ['sa', 'Plugged', 'Plugged'],
  ['wa', 'Turned on', undefined],
  ['wa', undefined, undefined],
])('in %s a decommissioned MIRN’s meter recorded as %s is told as %s', (region, meterStatus, told) => {
  const { matches } = ask(NAMED, [aSite({ status: 'Decommissioned' }, { meterStatus })], { region });

  expect(matches[0].meterStatus).toBe(told);
});

test('with no meter there is no meter data', () => {
  const told = standing(ask(NAMED, [aSite({ status: 'Decommissioned' }, { meterStatus: 'No meter' })]));

  expect(told.filter((leaf) => /MeterData|Tariff/.test(leaf))).toEqual(['MeterData/MeterStatus=No meter']);
});

test.each([
  [2, 2],
  [99, 99],
  [100, 99],
])('%i matches give %i, each a MIRN, a meter and an address', (count, listed) => {
  const flats = Array.from({ length: count }, (_, n) => aSite({ mirn: String(5500000000 + n) }));
  const told = ask({ address: HIGH_STREET }, [aSite({ status: 'Deregistered' }), ...flats], {
    customerConsent: false,
  });

  expect(told.matches.map(({ mirn }) => mirn)).toEqual(flats.slice(0, listed).map(({ mirn }) => mirn));
  expect(standing(told).filter((leaf) => !leaf.startsWith('SiteData'))).toEqual([
    'NMI=5500000000',
    'MeterData/MeterSerialNumber=M1234',
    'AdditionalDataToFollow=false',
  ]);
  expect(codes(told.response)).toEqual(['3639']);
  expect(told.acknowledgement.attributes.status).toBe('Accept');
  expect(told.warnings[0].message.includes('of 100')).toBe(count === 100);
});

const at = (parts) => ({ address: { ...HIGH_STREET, ...parts } });

test.each([
  ['3603', 'an unknown MIRN', NAMED, [], {}],
  ['3603', 'another network’s MIRN', NAMED, [aSite()], { to: 'NETB' }],
  ['3606', 'an unknown address', at({ streetType: 'RD' }), [aSite()], {}],
  ['3608', 'another state', at({ state: 'NSW' }), [], {}],
  ['3608', 'another network’s address', at({}), [aSite()], { to: 'NETB' }],
  ['3638', 'a deregistered MIRN', NAMED, [aSite({ status: 'Deregistered' })], {}],
  ['3638', 'its address', at({}), [aSite({ status: 'Deregistered' })], {}],
  ['3660', 'an electricity meter', { mirn: '2001985732', checksum: 8 }, [], {}],
  ['771', 'no consent', NAMED, [aSite()], { customerConsent: false }],
])('%s for %s is in the acknowledgement and the response', (code, _, sought, sites, more) => {
  const { acknowledgement, response, matches } = ask(sought, sites, more);

  expect([codes(acknowledgement), codes(response), matches]).toEqual([[code], [code], []]);
});

test.each([
  ['3662', { ...NAMED, checksum: 2 }, {}],
  ['201', at({ houseNumber: undefined }), {}],
  ['770', NAMED, { sender: 'NETB' }],
  ['3018', NAMED, { sender: 'RETC' }],
  ['3603', NAMED, { to: 'RETA' }],
])('%s rejects the request, with no response', (code, sought, more) => {
  const { acknowledgement, response, matches } = ask(sought, [aSite()], more);

  expect([codes(acknowledgement), response, matches]).toEqual([[code], undefined, []]);
});

test('an enquiry that is misaddressed to another retailer is not listed for that retailer', () => {
  expect(['RETA', 'NETA'].map((to) => ask({ ...NAMED, checksum: 2 }, [], { to }).networks)).toEqual([
    [],
    ['NETA'],
  ]);
});

test('the current retailer needs no consent', () => {
  expect(ask(NAMED, [aSite()], { sender: 'RETA', customerConsent: false }).matches).toHaveLength(1);
});

test.each([
  [at({ streetName: 'hi GH', suburb: 'BROMP TON' }), true],
  [at({ flatNumber: '2' }), false],
  [at({ houseNumber: '5' }), false],
  [{ addressLine: 'u 1, 52 high st, brompton sa 5007' }, true],
  [{ addressLine: '1/52  High St. Brompton 5007' }, true],
  [{ addressLine: '52 High St Brompton SA 5007' }, true],
  [{ addressLine: '152 High St Brompton SA 5007' }, false],
  [{ addressLine: 'U 15 2 High St Brompton SA 5007' }, false],
  [{ addressLine: 'High St Brompton SA 5007' }, false],
])('%j is unit 1 at 52 High Street: %s', (sought, matches) => {
  expect(isAt(sought, { ...HIGH_STREET, flatType: 'U', flatNumber: '1' })).toBe(matches);
});
