import type { Dependencies } from '../on-subject.ts';

export const auRolrActivities = (_: Dependencies): object => ({});
