export { sendMaintenance } from './maintenance.ts';
export {
  enterIcpEvents,
  findIcps,
  getIcp,
  getIcpHistory,
  listMeterLocations,
  reverseIcpEvent,
} from './register.ts';
