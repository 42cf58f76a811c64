export type RolrPlaceholder = never;
