import { GridColumnDataType } from '../columns';
import { IgxDateFilteringOperand, IgxDateTimeFilteringOperand, IgxTimeFilteringOperand } from './date-operands';
import { IgxFilteringOperand } from './filtering-operand';
import { IgxBooleanFilteringOperand, IgxNumberFilteringOperand, IgxStringFilteringOperand } from './value-operands';

/** The conditions of a data type. */
export function operandFor(dataType: GridColumnDataType): IgxFilteringOperand {
  switch (dataType) {
    case 'boolean':
      return IgxBooleanFilteringOperand.instance();
    case 'date':
      return IgxDateFilteringOperand.instance();
    case 'dateTime':
      return IgxDateTimeFilteringOperand.instance();
    case 'time':
      return IgxTimeFilteringOperand.instance();
    case 'number':
    case 'currency':
    case 'percent':
      return IgxNumberFilteringOperand.instance();
    default:
      return IgxStringFilteringOperand.instance();
  }
}
