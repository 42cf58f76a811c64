export { declareRolrEvent, getRolrEvent, listRolrEvents } from './events.ts';
export { previewRolrEvent } from './preview.ts';
