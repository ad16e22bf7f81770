export const FORMATS = ['qoj', 'icpc', 'polygon'] as const;
export type Format = (typeof FORMATS)[number];
