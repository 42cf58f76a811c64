export const API = '/v1/nz/allocation';

export const runPage = (id: string): string => `/allocation/runs/${id}`;
