export { sendMaintenance } from './maintenance.ts';
export {
  enterIcpEvents,
  getIcp,
  getIcpHistory,
  listMeterLocations,
  reverseIcpEvent,
} from './register.ts';
