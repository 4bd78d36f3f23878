import { ChangeDetectionStrategy, Component, Input } from '@angular/core';

const PATHS = {
  check: 'm5 12.5 4.5 4.5L19 7.5',
  close: 'm7 7 10 10m0-10L7 17',
  minus: 'M6 12h12',
  plus: 'M6 12h12M12 6v12',
  'arrow-up': 'M12 19V5m-6 6 6-6 6 6',
  'chevron-down': 'm7 10 5 5 5-5',
  'chevron-end': 'm10 7 5 5-5 5',
  more: 'M6 11.5v1m6-1v1m6-1v1',
};

/** The library's own small pictures, which need no font. */
@Component({
  selector: 'svg[igxGlyph]',
  template: '<svg:path [attr.d]="paths[igxGlyph]" />',
  changeDetection: ChangeDetectionStrategy.OnPush,
  host: { class: 'igx-glyph', viewBox: '0 0 24 24', 'aria-hidden': 'true' },
})
export class GlyphComponent {
  @Input({ required: true }) igxGlyph!: keyof typeof PATHS;
  protected readonly paths = PATHS;
}
