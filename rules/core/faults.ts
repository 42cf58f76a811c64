export { refuse, when } from '../../schemas/core/faults.ts';
