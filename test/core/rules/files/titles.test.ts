import { expect, test } from 'vitest';
import { readMarketFile } from '../../../support/rules/read-file.ts';
import { anAuMarket } from '../../../support/rules/sites.ts';
import { SAMPLES } from '../../../support/samples.ts';

const refData = anAuMarket();

function under(title, file, respell = (text) => text) {
  const { name, sender, bytes } = SAMPLES.find((sample) => sample.name === file);
  return readMarketFile(Buffer.from(title + respell(String(bytes))), { name, sender, refData });
}
const bodies = ({ messages }) =>
  JSON.stringify(
    messages.map(({ body }) => body),
    (key, value) => (key === 'line' ? undefined : value),
  );

test.each(['T900.csv', 'T1010.csv', 'MIRNDISCOVERYREQUEST.csv'])(
  'a title above %s is passed over',
  (file) => {
    const clean = bodies(under('', file));
    expect(clean).toMatch(/\d{10}|addressLine/);
    expect(bodies(under('Customers,,\r\n,,\r\n"July, 2027",,\r\n', file))).toBe(clean);
    expect(bodies(under('"Sites, all"\n', file, (text) => text.replaceAll(',', '\t')))).toBe(clean);
  },
);

test('faults below a title keep their own lines', () => {
  const { messages } = under(
    'Sites\n\n',
    'MIRNDISCOVERYREQUEST.csv',
    () => 'NMI,NMI_Checksum,Address\n5767656543,0,',
  );
  expect(messages[0].faults).toMatchObject([{ line: 4 }]);
});

test.each([
  ['RQSWITCHGNT.csv', 'P,0000000001NA4A1,RETB'],
  ['GAS040.csv', 'DET,07/2025,RETB'],
  ['GAS030.csv', '30/06/2025,,,,,,,,3000.000'],
  ['T900.csv', '5767656543,7,Customer 12'],
])('%s is refused under %j, with both lines named', (file, title) => {
  expect(under(`${title}\n\n`, file)).toMatchObject({
    messages: [],
    faults: [
      { code: '121', line: 1, message: expect.stringContaining('above its header, which is on line 3') },
    ],
  });
});
