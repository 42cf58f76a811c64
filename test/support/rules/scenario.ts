import { viewOfDeadline } from '../../../rules/core/cases/views.ts';
import { stateOn } from '../../../rules/nz-gas/registry/state.ts';
import { caseOf } from '../../../rules/nz-gas/switch/case.ts';
import { switchDecider } from '../../../rules/nz-gas/switch/decide.ts';
import { SWITCH_MESSAGES } from '../../../schemas/nz-gas/switch/messages.ts';
import { nz } from './clock.ts';
import { faultsIn } from './faults.ts';
import { given } from './given.ts';
import { aMarket } from './market.ts';
import { aBody, usualSender } from './messages.ts';
import { firstEvents, historyOf } from './register.ts';

/**
 * One ICP and the messages sent about it. Times are New Zealand's. Most scenarios are set in
 * March 2027, which starts on a Monday and has Easter from the 26th to the 29th.
 */
class Scenario {
  sent = 0;

  constructor({ refData, ...register }) {
    this.refData = aMarket(refData);
    this.record = { history: historyOf(firstEvents(register)), switches: [] };
  }

  message(type, at, { by = usualSender(type), file = null, ...changes } = {}) {
    const body = SWITCH_MESSAGES[type].schema.parse({ ...aBody(type, at.slice(0, 10)), ...changes });
    return { id: this.sent + 1, type, sender: by, receivedAt: nz(at), body, file };
  }

  get given() {
    return given(switchDecider, this.record, this.refData);
  }

  /** The ruling on a message, which is not applied. */
  rule(...message) {
    return switchDecider.decide({ ...this.message(...message), refData: this.refData }, this.record);
  }

  refusal(type, at, changes) {
    return faultsIn(this.rule(type, at, changes));
  }

  /** Applies a message, and throws if it is refused. */
  send(type, at, changes) {
    const sent = this.given.when(this.message(type, at, changes)).thenAccepted();
    this.effect = {
      ...sent.verdict,
      ...sent.effects('note')[0],
      forwardTo: sent.effects('forwardTo').flat(),
    };
    this.record = sent.state;
    this.now = nz(at);
    this.sent += 1;
    return this;
  }

  waitUntil(at) {
    this.now = nz(at);
    this.record = this.given.whenTimeIs(this.now).state;
    return this;
  }

  enter(...events) {
    this.record = { ...this.record, history: historyOf(events, this.record.history) };
    return this;
  }

  get cases() {
    return this.record.switches.map(caseOf);
  }

  get case() {
    return this.cases.at(-1);
  }

  get deadlines() {
    return this.case.deadlines.map((each) => viewOfDeadline(each, this.now, this.refData));
  }

  /** The latest deadline of a type. */
  deadline(type) {
    return this.deadlines.findLast((each) => each.type === type);
  }

  get breaches() {
    return this.deadlines.filter(({ status }) => status === 'breached').map(({ type }) => type);
  }

  stateOn(date) {
    return stateOn(this.record.history, date);
  }

  /** The register's events of one type, as `date owner state`. */
  events(type) {
    return this.record.history
      .filter((event) => event.type === type)
      .map(({ eventDate, owner, state }) => `${eventDate} ${owner} ${state}`);
  }
}

export const anIcp = (setting = {}) => new Scenario(setting);

/** RETB gave notice on Monday 1 March. */
export const requested = (setting) => anIcp(setting).send('GNT', '2027-03-01');

/** RETA accepted on Tuesday 2 March. */
export const accepted = (setting) => requested(setting).send('GAN', '2027-03-02');

/** The ICP has been RETB's since Tuesday 2 March. */
export const completed = (setting) => requested(setting).send('GTN', '2027-03-02');
