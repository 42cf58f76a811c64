export type EnwavePlaceholder = never;
