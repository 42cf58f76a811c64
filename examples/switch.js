// RETB wins an ICP from RETA in a sandbox. Start one with `linepack start --sandbox`, then run:
//   node examples/switch.js [DATA_DIR]
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { Refused, RetailerClient } from 'linepack/http';

const dataDir = process.argv[2] ?? '.linepack';
const { url } = JSON.parse(readFileSync(join(dataDir, 'running.json'), 'utf8'));
const tokens = JSON.parse(readFileSync(join(dataDir, 'tokens.json'), 'utf8'));
const gaining = new RetailerClient({ url, token: tokens.RETB });
const losing = new RetailerClient({ url, token: tokens.RETA });

// Only a sandbox's operator can make an ICP out of nothing.
const made = await fetch(`${url}/v1/sandbox/nz/icps`, {
  method: 'POST',
  headers: { authorization: `Bearer ${tokens.operator}`, 'content-type': 'application/json' },
  body: JSON.stringify({ count: 1, retailer: 'RETA' }),
});
const { icp, meterOwner, registerMultiplier, registerReadingDigits, ...meter } = JSON.parse(await made.text())
  .items[0];
const { today } = await gaining.me();

const notice = /** @type {const} */ ({ icp, switchType: 'S', allocationGroup: '6', profileCode: 'GGRP' });
const { caseId } = await gaining.send('/v1/nz/switching/gnt', notice);
for await (const { id, deadlines } of losing.cases({ subject: icp }))
  console.log(`${id}: RETA must answer by ${deadlines[0]?.dueDate}`);

try {
  await gaining.send('/v1/nz/switching/gnt', notice);
} catch (error) {
  if (!(error instanceof Refused)) throw error;
  console.log(`A second notice is refused: ${error.faults[0]?.message}`);
}

await losing.send('/v1/nz/switching/gtn', {
  icp,
  meterOwner,
  switchDate: today,
  annualisedConsumption: '24',
  meters: [
    {
      ...meter,
      lastActualReadingDate: today,
      registers: [
        {
          registerMultiplier,
          registerReadingDigits,
          registerContentCode: 'U',
          switchReading: '04210',
          readingType: 'A',
        },
      ],
    },
  ],
});
console.log(`${caseId} is done: ${icp} is now ${(await gaining.icp(icp)).retailer}’s`);

for await (const item of gaining.mailbox({ type: 'RSSWITCHGTN' })) {
  const text = new TextDecoder().decode(await gaining.download(item));
  if (text.includes(icp)) console.log(`${item.name}\n${text}`);
}
