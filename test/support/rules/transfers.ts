import { TRANSFER_MESSAGES as MESSAGES } from '../../../rules/au-gas/sawa-transfer/inbound.ts';
import { aSite } from './sites.ts';

/** Five business days after the Tuesday on which the clock starts. */
export const EARLIEST = '2027-07-13';

/** A site, with the messages of a WA or SA transfer. Each is about its latest request. */
export function aTransferSite(setting = {}) {
  const site = aSite(setting);
  const transfer = () => site.record().cases.findLast(({ requestId }) => requestId);
  const about = () => ({ requestId: transfer().requestId });
  const lodge =
    (changeReason, usualDate, usualSender) =>
    (proposedDate = usualDate, sender = usualSender) =>
      site.send(sender, MESSAGES.requests, { ...site.named, changeReason, proposedDate });
  return Object.assign(site, {
    transfer,
    stage: () => transfer().stage,
    request: lodge('0001', EARLIEST, 'RETB'),
    moveIn: lodge('0002', EARLIEST, 'RETB'),
    correct: lodge('0003', EARLIEST, 'RETA'),
    withdraw: (sender = 'RETB') => site.send(sender, MESSAGES.withdrawals, about()),
    object: (sender = 'NETA', role = 'NO') =>
      site.send(sender, MESSAGES.objections, { ...about(), role, objectionCode: 'DECLINED' }),
    withdrawObjection(
      sender = 'NETA',
      { id, role } = transfer().objections.findLast(({ by }) => by === sender),
    ) {
      const body = { ...about(), objectionId: id, role, objectionCode: 'DECLINED' };
      return site.send(sender, MESSAGES['objection-withdrawals'], body);
    },
    alert: (sender = 'RETA', explanation = 'The customer says no', participant = sender) =>
      site.send(sender, MESSAGES.alerts, {
        ...about(),
        role: 'USER',
        roleStatus: 'C',
        participant,
        events: [{ code: '3333', explanation }],
      }),
  });
}

/** RETB's in-situ transfer, brought to a stage, with the mail so far thrown away. */
export function aTransfer(stage, setting = {}) {
  const site = aTransferSite(setting);
  site.request();
  if (stage === 'OBJ') site.at('2027-07-07').object();
  if (stage === 'PEN' || stage === 'COM') site.at('2027-07-08 17:00');
  if (stage === 'COM') site.at('2027-07-14').read(EARLIEST);
  if (site.stage() !== stage) throw new Error(`The transfer is at ${site.stage()}, not ${stage}.`);
  site.mail();
  return site;
}

/** A flow to the network operator and both retailers, as `told` gives it. */
export const toAll = (flow) => ['NETA', 'RETA', 'RETB'].map((party) => `${party} ${flow}`);
