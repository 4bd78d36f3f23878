import { createFeatures } from '../../../../test-support/features';
import { EditSession } from './edit-session';

describe('EditSession', () => {
  it('lays values over the record, and writes only them and what a handler adds', () => {
    const record = { id: 1, country: { code: 'NO', vat: 25 }, age: 1 };
    const features = createFeatures({ rowEditable: true, data: [record] }, [{ field: 'country' }]);
    const session = new EditSession(features, features.row(0));
    session.put('country', { code: 'US' });
    record.age = 2;
    expect([session.record().country, record.country.code]).toEqual([{ code: 'US' }, 'NO']);
    features.outputs.rowEdit.subscribe(({ newValue }) => (newValue.by = 'Ada'));
    session.saveRow(session.savingArgs(true));
    expect<unknown>(record).toEqual({ id: 1, country: { code: 'US' }, age: 2, by: 'Ada' });
  });
});
