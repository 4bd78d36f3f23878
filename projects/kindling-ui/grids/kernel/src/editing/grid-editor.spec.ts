import { createFeatures, threePeople } from '../../../../test-support/features';

describe('GridEditor', () => {
  it('keeps what was typed into a row that has gone, also before any view can show it', () => {
    const { editor, features, settings, row, column } = createFeatures();
    editor.open(row(0), column('name'))!.type('Typed');
    settings.data = threePeople().slice(1);
    expect(editor.leave()).toBeTrue();
    expect(editor.stranded().map(({ values }) => [...values])).toEqual([[['name', 'Typed']]]);
    expect(features.hasUnsavedChanges()).toBeTrue();
  });
});
