export { actForDeparted } from './acting.ts';
export {
  addNote,
  listDeliveries,
  readDelivery,
  remind,
  resendDelivery,
  restartWorkflow,
} from './actions.ts';
export { countView, getCase, getCounting, listCases } from './cases.ts';
export { closeCase } from './close.ts';
export { exportCases } from './export.ts';
export { getOverview } from './overview.ts';
