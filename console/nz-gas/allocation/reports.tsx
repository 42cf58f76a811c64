export { PublishedReports } from '../../core/runs/reports.tsx';
