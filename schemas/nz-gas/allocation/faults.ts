import type { FaultKind } from '../../core/faults.ts';

/** Result codes 400 to 439: faults of a submission or a trigger. 440 to 459 warn, and 460 on stop a run. */
export const ALLOCATION_FAULTS = {
  mixedFile: {
    code: '401',
    message: 'A submission holds one participant’s figures for one month',
    remedy: 'Correct the row, or send it in a file of its own.',
    rule: 'GAS040 to GAS080',
  },
  futureMonth: {
    code: '402',
    message: 'It is too early for that month',
    remedy: 'Correct the month, or wait for it to end.',
  },
  dayOutsideMonth: {
    code: '403',
    message: 'The day is not in the consumption period',
    remedy: 'Correct the day, giving it as DD/MM/YYYY.',
    rule: 'GAS030, GAS050, GAS060',
  },
  missingDays: {
    code: '404',
    message: 'Days are missing between the first and the last',
    remedy: 'Send a row for each day of supply, with zero where no gas was used.',
    rule: 'GAS050 requirement 8, GAS060 requirement 8',
  },
  unknownGate: {
    code: '405',
    message: 'There is no such gas gate or welded point in that month',
    remedy: 'Correct the code, or ask the operator to add it to the reference data.',
  },
  directConnect: {
    code: '406',
    message: 'A direct connect gas gate is not allocated',
    remedy: 'Leave its consumption out.',
    rule: 'Section 5.4',
  },
  wrongNetwork: {
    code: '407',
    message: 'The network is not the gas gate’s',
    remedy: 'Give the code of the gate’s distributor.',
    rule: 'Section 5.5',
  },
  notTrading: {
    code: '408',
    message: 'The retailer does not trade at the gas gate in that month',
    remedy: 'Correct the gate, or first give notice of trading there (GAS020).',
    rule: 'GAS040 to GAS060',
  },
  wrongProfile: {
    code: '409',
    message: 'The profile does not suit the allocation group, or is not approved for the retailer',
    remedy: 'Give XTOU for groups 1 and 2, an approved Sxxx for group 3, and an approved Dxxx for group 5.',
    rule: 'Section 5.3',
  },
  otherTsosGate: {
    code: '410',
    message: 'The gas gate is on another transmission system',
    remedy: 'Leave those days to the owner of that system.',
    rule: 'GAS030',
  },
  wrongTotal: {
    code: '411',
    message: 'The total is not the sum of the days',
    remedy: 'Correct the total or the days, or download the report again.',
    rule: 'GAS030',
  },
  wrongPercentage: {
    code: '412',
    message: 'The percentage does not follow from the counts',
    remedy: 'Give readings divided by installations, times 100, to two places.',
    rule: 'GAS080',
  },

  rivalContract: {
    code: '413',
    message: 'Another of the retailer’s contracts covers the same gas on the same days',
    remedy: 'Give that contract an end date in the same notice.',
    rule: 'GAS020',
  },
  noSpecialAllocation: {
    code: '420',
    message:
      'A special allocation must follow a published run, of any stage that it replaces, within 12 months of the final',
    remedy: 'Check the month, or run its initial allocation first.',
    rule: 'GAP030',
  },

  notInUse: {
    code: '440',
    message: 'Gas on days when the gas gate or welded point was not in use, or not allocated, is not used',
    remedy: 'Send those days under the gate that took the gas, or ask the operator to correct its dates.',
    rule: 'GAP040',
  },
  daysWithoutTrading: {
    code: '441',
    message: 'There is consumption on days when the retailer did not trade at the gas gate, or held no role',
    remedy:
      'It is allocated as sent. Send the series again without those days, or give notice of trading (GAS020).',
    rule: 'GAS020',
  },
  daysWithoutContract: {
    code: '442',
    message: 'On some days the consumption matches no contract with the gate’s TSO, or more than one',
    remedy:
      'Correct the contracts (GAS020). Until then a monthly total goes to its days that have a contract, and any other gas stops the run.',
    rule: 'GAS020',
  },
  supplyShortened: {
    code: '443',
    message: 'Days that an earlier submission gave are left out, and so are no longer supplied',
    remedy: 'If you did supply them, send the series again with every day of supply.',
    rule: 'GAS050 requirement 8, GAS060 requirement 8',
  },
  levelChanged: {
    code: '444',
    message:
      'Figures for a notional delivery point and for its gates replace one another, so an earlier one is dropped',
    remedy: 'Check that this submission holds all of the point’s gas, or send the rest.',
    rule: 'Section 5.4',
  },
  bothLevels: {
    code: '445',
    message:
      'Consumption is given both for a notional delivery point and for its gates, and is added together',
    remedy: 'If it is the same gas, send it again at one level only.',
    rule: 'Section 5.4',
  },
  contestedIcp: {
    code: '446',
    message: 'Another retailer has submitted the same ICP for the same days, and both are allocated',
    remedy: 'Check the switch date. Whoever did not supply those days sends the ICP again without them.',
    rule: 'GAS050 requirement 8',
  },
  pointStands: {
    code: '447',
    message: 'The injection is not used while its notional delivery point’s own figure stands',
    remedy: 'Send the point’s corrected total, or later figures for every gate within it.',
    rule: 'GAS030',
  },
  injectionRepeated: {
    code: '448',
    message: 'The archive gives the gas gate again under another name, and only the last is used',
    remedy: 'Send the right report on its own.',
    rule: 'GAS030',
  },
  billedWithoutTrading: {
    code: '450',
    message: 'The retailer billed at a gas gate where it does not trade',
    remedy: 'Check the gate. The figure has been stored.',
    rule: 'GAS070 requirement 6',
  },
  notBilled: {
    code: '451',
    message: 'No quantity billed is given for a gas gate where the retailer trades',
    remedy: 'Send it in another GAS070 file.',
    rule: 'GAS070 requirement 6',
  },
  doubtfulIcp: {
    code: '452',
    message: 'The ICP’s checksum is wrong',
    remedy: 'Check the ICP. Its consumption has been stored, and a mistyped ICP matches no ICP contract.',
  },
  injectionUnused: {
    code: '453',
    message: 'Injection at an unmetered, oversized or embedded gas gate is not used',
    remedy: 'Leave it out.',
    rule: 'Section 5.4',
  },
  misnamed: {
    code: '454',
    message: 'The file’s name gives another month than its rows',
    remedy: 'Check the month. The figures have been stored under the month of the rows.',
    rule: 'Section 7.2',
  },
  implausibleConsumption: {
    code: '455',
    message: 'The retailer’s consumption is far more than the gas gate takes',
    remedy:
      'Check the quantity, its unit (GJ) and the gate, and send it again if it is wrong. It has been stored.',
  },
  implausibleInjection: {
    code: '456',
    message: 'The injection is far from the gas gate’s consumption or its history',
    remedy:
      'Check the quantities, their unit (GJ) and the welded point, and send them again if they are wrong. They have been stored.',
  },
  futureDays: {
    code: '457',
    message: 'Gas is given for days that are still to come',
    remedy: 'Check the month. The figures have been stored, and stand until they are sent again.',
  },

  noAnnualFactor: {
    code: '460',
    message: 'A gas gate has no annual UFG factor for the gas year',
    remedy: 'Add it to annualFactors in the reference data, and run the stage again.',
    rule: 'GAP050',
  },
  noSingleContract: {
    code: '461',
    message: 'Consumption matches no contract, or more than one',
    remedy: 'Correct the retailer’s contracts in the reference data, and run the stage again.',
    rule: 'GAS020',
  },
  nobodyTrades: {
    code: '462',
    message: 'Gas was injected at a gate where no retailer trades',
    remedy: 'Record who trades there, or correct the injection, and run the stage again.',
    rule: 'GAP120 requirement 2',
  },
  nothingToAllocate: {
    code: '463',
    message: 'There is no submission for the month, and none for the month before to estimate from',
    remedy: 'Check the month, or send its submissions, and run the stage again.',
  },
  gateGone: {
    code: '464',
    message: 'A submission is for a gas gate that is not allocated in that month',
    remedy:
      'Restore the gate or its welded point in the reference data, or send zeros for it, and run the stage again.',
  },
} as const satisfies Record<string, FaultKind>;

/** The remedy for a run that is asked to replace a stage. */
export const ONLY_FOR_SPECIAL = 'Give it only for a special allocation.';
