import { FieldType } from 'kindling-ui/core';

export function fieldLabel({ label, header, field }: FieldType): string {
  return label || header || field;
}
