export { B2B_EVENTS } from './events.ts';
