export { type Place, moveRecords } from './src/move-records';
