import { NG_VALIDATORS, Validators } from '@angular/forms';
import { createFeatures } from '../../../../test-support/features';

describe('IgxGridValidationService', () => {
  it("keeps a record's errors under its new key, and forgets them with the record", () => {
    const providers = [{ provide: NG_VALIDATORS, useValue: Validators.required, multi: true }];
    const { validation, writer } = createFeatures({}, [{ field: 'name', providers }]);
    writer.updateCell('', 1, 'name');
    writer.updateCell(9, 1, 'id');
    expect(validation.getInvalid().map(({ key }) => key)).toEqual([9]);
    writer.deleteRow(9);
    expect(validation.valid).toBeTrue();
  });
});
