export const FORMATS = ['qoj', 'icpc', 'domjudge', 'polygon'] as const;
export type Format = (typeof FORMATS)[number];
