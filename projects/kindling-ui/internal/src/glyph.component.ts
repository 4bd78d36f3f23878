import { ChangeDetectionStrategy, Component, Input } from '@angular/core';

const PATHS = {
  check: 'm5 12.5 4.5 4.5L19 7.5',
  close: 'm7 7 10 10m0-10L7 17',
  minus: 'M6 12h12',
  plus: 'M6 12h12M12 6v12',
  'arrow-up': 'M12 19V5m-6 6 6-6 6 6',
  'arrow-down': 'M12 5v14m-6-6 6 6 6-6',
  'chevron-down': 'm7 10 5 5 5-5',
  'chevron-end': 'm10 7 5 5-5 5',
  'chevron-start': 'm14 7-5 5 5 5',
  filter: 'M4 7h16M7 12h10m-7 5h4',
  alert: 'M12 3a9 9 0 1 0 0 18 9 9 0 0 0 0-18m0 5v5m0 3v.1',
  trash: 'M4 7h16M9 7V4h6v3M6 7l1 13h10l1-13',
  more: 'M6 11.5v1m6-1v1m6-1v1',
};

/** The library's own small pictures, which need no font. */
@Component({
  selector: 'svg[igxGlyph]',
  template: '<svg:path [attr.d]="path" />',
  changeDetection: ChangeDetectionStrategy.OnPush,
  host: { class: 'igx-glyph', viewBox: '0 0 24 24', 'aria-hidden': 'true' },
})
export class GlyphComponent {
  /** A name, or the path of a picture that few apps need and so is kept with its component. */
  @Input({ required: true }) igxGlyph!: keyof typeof PATHS | { readonly path: string };

  protected get path(): string {
    const glyph = this.igxGlyph;
    return typeof glyph === 'string' ? PATHS[glyph] : glyph.path;
  }
}
