export type RolrActivities = object;
