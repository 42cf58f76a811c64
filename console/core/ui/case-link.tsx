import type { ReactNode } from 'react';
import { Link } from 'wouter';

export const caseLink = (id: string): ReactNode => <Link href={`/cases/${id}`}>{id}</Link>;
