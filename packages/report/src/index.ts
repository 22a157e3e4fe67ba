export { type Chart, type ChartOptions, chart, type Picker } from './chart.js';
export { type ReportOptions, writeReport } from './write-report.js';
