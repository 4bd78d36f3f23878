export { Decimal, type DecimalValue, decimal, round, sum } from './src/decimal';
