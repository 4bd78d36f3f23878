export { type KeyedRun, askToTake, keyOfPlace, moveRecords } from './src/move-records';
