export {
  enterIcpEvents,
  findIcps,
  getIcp,
  getIcpHistory,
  listMeterLocations,
  reverseIcpEvent,
} from './register.ts';
