export { type Table, table } from './layout.ts';
