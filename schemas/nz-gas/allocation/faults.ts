import { result } from '../../core/faults.ts';

/** Result codes 400 to 439: faults of a submission or a trigger. 440 to 459 warn, and 460 on stop a run. */
export const ALLOCATION_FAULTS = {
  mixedFile: result(
    401,
    'A submission holds one participant’s figures for one month',
    'Correct the row, or send it in a file of its own.',
    'GAS040 to GAS080',
  ),
  futureMonth: result(402, 'It is too early for that month', 'Correct the month, or wait for it to end.'),
  dayOutsideMonth: result(
    403,
    'The day is not in the consumption period',
    'Correct the day, giving it as DD/MM/YYYY.',
    'GAS030, GAS050, GAS060',
  ),
  missingDays: result(
    404,
    'Days are missing between the first and the last',
    'Send a row for each day of supply, with zero where no gas was used.',
    'GAS050 requirement 8, GAS060 requirement 8',
  ),
  unknownGate: result(
    405,
    'There is no such gas gate or welded point in that month',
    'Correct the code, or ask the operator to add it to the reference data.',
  ),
  directConnect: result(
    406,
    'A direct connect gas gate is not allocated',
    'Leave its consumption out.',
    'Section 5.4',
  ),
  wrongNetwork: result(
    407,
    'The network is not the gas gate’s',
    'Give the code of the gate’s distributor.',
    'Section 5.5',
  ),
  notTrading: result(
    408,
    'The retailer does not trade at the gas gate in that month',
    'Correct the gate, or first give notice of trading there (GAS020).',
    'GAS040 to GAS060',
  ),
  wrongProfile: result(
    409,
    'The profile does not suit the allocation group, or is not approved for the retailer',
    'Give XTOU for groups 1 and 2, an approved Sxxx for group 3, and an approved Dxxx for group 5.',
    'Section 5.3',
  ),
  otherTsosGate: result(
    410,
    'The gas gate is on another transmission system',
    'Leave those days to the owner of that system.',
    'GAS030',
  ),
  wrongTotal: result(
    411,
    'The total is not the sum of the days',
    'Correct the total or the days, or download the report again.',
    'GAS030',
  ),
  wrongPercentage: result(
    412,
    'The percentage does not follow from the counts',
    'Give readings divided by installations, times 100, to two places.',
    'GAS080',
  ),

  rivalContract: result(
    413,
    'Another of the retailer’s contracts covers the same gas on the same days',
    'Give that contract an end date in the same notice.',
    'GAS020',
  ),
  noSpecialAllocation: result(
    420,
    'A special allocation must follow a published run, of any stage that it replaces, within 12 months of the final',
    'Check the month, or run its initial allocation first.',
    'GAP030',
  ),

  notInUse: result(
    440,
    'Gas on days when the gas gate or welded point was not in use, or not allocated, is not used',
    'Send those days under the gate that took the gas, or ask the operator to correct its dates.',
    'GAP040',
  ),
  daysWithoutTrading: result(
    441,
    'There is consumption on days when the retailer did not trade at the gas gate, or held no role',
    'It is allocated as sent. Send the series again without those days, or give notice of trading (GAS020).',
    'GAS020',
  ),
  daysWithoutContract: result(
    442,
    'On some days the consumption matches no contract with the gate’s TSO, or more than one',
    'Correct the contracts (GAS020). Until then a monthly total goes to its days that have a contract, and any other gas stops the run.',
    'GAS020',
  ),
  supplyShortened: result(
    443,
    'Days that an earlier submission gave are left out, and so are no longer supplied',
    'If you did supply them, send the series again with every day of supply.',
    'GAS050 requirement 8, GAS060 requirement 8',
  ),
  levelChanged: result(
    444,
    'Figures for a notional delivery point and for its gates replace one another, so an earlier one is dropped',
    'Check that this submission holds all of the point’s gas, or send the rest.',
    'Section 5.4',
  ),
  bothLevels: result(
    445,
    'Consumption is given both for a notional delivery point and for its gates, and is added together',
    'If it is the same gas, send it again at one level only.',
    'Section 5.4',
  ),
  contestedIcp: result(
    446,
    'Another retailer has submitted the same ICP for the same days, and both are allocated',
    'Check the switch date. Whoever did not supply those days sends the ICP again without them.',
    'GAS050 requirement 8',
  ),
  pointStands: result(
    447,
    'The injection is not used while its notional delivery point’s own figure stands',
    'Send the point’s corrected total, or later figures for every gate within it.',
    'GAS030',
  ),
  injectionRepeated: result(
    448,
    'The archive gives the gas gate again under another name, and only the last is used',
    'Send the right report on its own.',
    'GAS030',
  ),
  billedWithoutTrading: result(
    450,
    'The retailer billed at a gas gate where it does not trade',
    'Check the gate. The figure has been stored.',
    'GAS070 requirement 6',
  ),
  notBilled: result(
    451,
    'No quantity billed is given for a gas gate where the retailer trades',
    'Send it in another GAS070 file.',
    'GAS070 requirement 6',
  ),
  doubtfulIcp: result(
    452,
    'The ICP’s checksum is wrong',
    'Check the ICP. Its consumption has been stored, and a mistyped ICP matches no ICP contract.',
  ),
  injectionUnused: result(
    453,
    'Injection at an unmetered, oversized or embedded gas gate is not used',
    'Leave it out.',
    'Section 5.4',
  ),
  misnamed: result(
    454,
    'The file’s name gives another month than its rows',
    'Check the month. The figures have been stored under the month of the rows.',
    'Section 7.2',
  ),
  implausibleConsumption: result(
    455,
    'The retailer’s consumption is far more than the gas gate takes',
    'Check the quantity, its unit (GJ) and the gate, and send it again if it is wrong. It has been stored.',
  ),
  implausibleInjection: result(
    456,
    'The injection is far from the gas gate’s consumption or its history',
    'Check the quantities, their unit (GJ) and the welded point, and send them again if they are wrong. They have been stored.',
  ),
  futureDays: result(
    457,
    'Gas is given for days that are still to come',
    'Check the month. The figures have been stored, and stand until they are sent again.',
  ),

  noAnnualFactor: result(
    460,
    'A gas gate has no annual UFG factor for the gas year',
    'Add it to annualFactors in the reference data, and run the stage again.',
    'GAP050',
  ),
  noSingleContract: result(
    461,
    'Consumption matches no contract, or more than one',
    'Correct the retailer’s contracts in the reference data, and run the stage again.',
    'GAS020',
  ),
  nobodyTrades: result(
    462,
    'Gas was injected at a gate where no retailer trades',
    'Record who trades there, or correct the injection, and run the stage again.',
    'GAP120 requirement 2',
  ),
  nothingToAllocate: result(
    463,
    'There is no submission for the month, and none for the month before to estimate from',
    'Check the month, or send its submissions, and run the stage again.',
  ),
  gateGone: result(
    464,
    'A submission is for a gas gate that is not allocated in that month',
    'Restore the gate or its welded point in the reference data, or send zeros for it, and run the stage again.',
  ),
};

/** The remedy for a run that is asked to replace a stage. */
export const ONLY_FOR_SPECIAL = 'Give it only for a special allocation.';
