import { ChangeDetectionStrategy, Component, Directive, Input, booleanAttribute, inject } from '@angular/core';
import { reactive, toCssLength } from 'kindling-ui/internal';
import { IgxCardComponent } from './card.component';

/** A card's titles, beside an avatar or another thumbnail. */
@Component({
  selector: 'igx-card-header',
  template: `
    <div class="igx-card__thumbnail"><ng-content select="igx-avatar, igx-card-media, [igxCardThumbnail]" /></div>
    <div class="igx-card__titles"><ng-content select="[igxCardHeaderTitle], [igxCardHeaderSubtitle]" /></div>
    <ng-content />
  `,
  changeDetection: ChangeDetectionStrategy.OnPush,
  host: { class: 'igx-card__header', '[class.igx-card__header--vertical]': 'vertical' },
})
export class IgxCardHeaderComponent {
  /** Puts the thumbnail above the titles. */
  @Input({ transform: booleanAttribute }) vertical = false;

  constructor() {
    reactive(this);
  }
}

/** Marks the picture in a card's header. */
@Directive({ selector: '[igxCardThumbnail]' })
export class IgxCardThumbnailDirective {}

/** Marks the title in a card's header. */
@Directive({ selector: '[igxCardHeaderTitle]', host: { class: 'igx-card__title' } })
export class IgxCardHeaderTitleDirective {}

/** Marks the subtitle in a card's header. */
@Directive({ selector: '[igxCardHeaderSubtitle]', host: { class: 'igx-card__subtitle' } })
export class IgxCardHeaderSubtitleDirective {}

/** Holds an image or a video, which is cropped to fill it. */
@Directive({
  selector: 'igx-card-media',
  host: { class: 'igx-card__media', '[style.width]': 'toCssLength(width)', '[style.height]': 'toCssLength(height)' },
})
export class IgxCardMediaDirective {
  /** Pixels, or a CSS length. */
  @Input() width: string | number = 'auto';
  /** Pixels, or a CSS length. */
  @Input() height: string | number = 'auto';

  protected readonly toCssLength = toCssLength;

  constructor() {
    reactive(this);
  }
}

/** A card's text. */
@Directive({ selector: 'igx-card-content', host: { class: 'igx-card__content' } })
export class IgxCardContentDirective {}

/** A last line under a card's content. */
@Directive({ selector: 'igx-card-footer', host: { class: 'igx-card__content' } })
export class IgxCardFooterDirective {}

/** A card's buttons. Those marked `igxStart` come first, and those marked `igxEnd` stand at the far end. */
@Component({
  selector: 'igx-card-actions',
  template: `
    <ng-content select="[igxStart]" />
    <ng-content />
    <div class="igx-card__end"><ng-content select="[igxEnd]" /></div>
  `,
  changeDetection: ChangeDetectionStrategy.OnPush,
  host: {
    class: 'igx-card__actions',
    '[class.igx-card__actions--vertical]': 'vertical ?? card?.horizontal',
    '[class.igx-card__actions--justify]': 'layout === "justify"',
  },
})
export class IgxCardActionsComponent {
  /** With `justify`, the buttons spread over the whole length. */
  @Input() layout: 'start' | 'justify' = 'start';
  /** Stacks the buttons. In a horizontal card, that is the default. */
  @Input({ transform: booleanAttribute }) vertical: boolean | undefined = undefined;

  protected readonly card = inject(IgxCardComponent, { optional: true });

  constructor() {
    reactive(this);
  }
}
