export { sendExchange } from './send.ts';
