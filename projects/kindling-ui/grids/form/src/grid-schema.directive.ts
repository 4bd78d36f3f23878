import { Directive, Input, computed } from '@angular/core';
import { EntityType } from 'kindling-ui/core';
import { installFeature } from 'kindling-ui/grids/kernel';
import { injectReporter, reactive } from 'kindling-ui/internal';
import { StandardSchema, isStandardSchema } from 'kindling-ui/internal/schema';
import { SchemaCheck } from './schema-check';

/** Checks a grid's records against a Standard Schema, such as Zod's or Valibot's, and shows its messages on the cells. */
@Directive({
  selector: 'igx-grid[schema], igx-tree-grid[schema], igx-hierarchical-grid[schema], igx-row-island[schema]',
})
export class IgxGridSchemaDirective {
  /** The schema of one record. Where a hierarchical grid lists entities for its filter here, it is one more item. */
  @Input() schema: StandardSchema | readonly (EntityType | StandardSchema)[] | null | undefined;

  constructor() {
    reactive(this);
    const report = injectReporter('igx-grid');
    const schema = computed(() => {
      const found = [this.schema].flat().find(isStandardSchema);
      if (!found && this.schema && !Array.isArray(this.schema)) {
        report('[schema] is no Standard Schema.', "Bind the schema of one record, such as Zod's z.object({ … }).");
      }
      return found;
    });
    installFeature((parts) => new SchemaCheck(parts, schema));
  }
}
