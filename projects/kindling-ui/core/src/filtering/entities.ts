import { GridColumnDataType, IColumnEditorOptions, IColumnPipeArgs } from '../columns';
import { IgxFilteringOperand } from './filtering-operand';

/** Something that a query can ask about. */
export interface FieldType {
  /** The key or path of the value in a record. */
  field: string;
  /** What users see. Without one, the `header` or else the `field` is shown. */
  label?: string;
  /** Another name for `label`, as a grid's column has it. */
  header?: string;
  /** Decides the conditions and the input. It is `string` by default. */
  dataType?: GridColumnDataType;
  /** The conditions to offer in place of those of the data type. */
  filters?: IgxFilteringOperand | null;
  /** True by default. */
  filteringIgnoreCase?: boolean;
  /** Its `timezone` is the one in which users enter dates and times. */
  pipeArgs?: IColumnPipeArgs | null;
  /** How users type dates and times. */
  editorOptions?: IColumnEditorOptions | null;
  /** No promise to apps. For a grid's field that holds child records. It is a function, since such data may have no end. */
  ɵchildren?: () => EntityType;
}

/** A kind of record, such as a table. */
export interface EntityType {
  /** Identifies the entity in a query, and is shown to users. */
  name: string;
  /** The fields that conditions can be put on. */
  fields: readonly FieldType[];
  /** What sub-queries of this entity can be about. */
  childEntities?: readonly EntityType[];
}
