import { Directive, ElementRef, Input, booleanAttribute, inject, numberAttribute } from '@angular/core';
import { prefersReducedMotion } from 'kindling-ui/internal/motion';

/** Sends a wave out from where the element is pressed. */
@Directive({ selector: '[igxRipple]', host: { '(pointerdown)': 'launch($event)' } })
export class IgxRippleDirective {
  /** Any CSS colour. Without one, the theme's. */
  @Input('igxRipple') rippleColor: string | null | undefined;
  /** A selector for the descendant that shows the wave. */
  @Input('igxRippleTarget') rippleTarget = '';
  /** How long the ripple spreads, in milliseconds. */
  @Input({ alias: 'igxRippleDuration', transform: numberAttribute }) rippleDuration = 600;
  /** Starts the ripple at the centre, and not at the pointer. */
  @Input({ alias: 'igxRippleCentered', transform: booleanAttribute }) centered = false;
  /** Turns the ripple off. */
  @Input({ alias: 'igxRippleDisabled', transform: booleanAttribute }) rippleDisabled = false;

  private readonly element = inject<ElementRef<HTMLElement>>(ElementRef).nativeElement;

  protected launch({ clientX, clientY, button }: PointerEvent): void {
    if (
      button !== 0 ||
      this.rippleDisabled ||
      prefersReducedMotion() ||
      this.element.matches(':disabled, [aria-disabled=true]')
    ) {
      return;
    }
    const target = (this.rippleTarget && this.element.querySelector<HTMLElement>(this.rippleTarget)) || this.element;
    const { left, top, width, height } = target.getBoundingClientRect();
    const [x, y] = this.centered ? [width / 2, height / 2] : [clientX - left, clientY - top];
    const radius = Math.hypot(Math.max(x, width - x), Math.max(y, height - y));

    const wave = target.appendChild(target.ownerDocument.createElement('span'));
    wave.className = 'igx-ripple';
    wave.style.backgroundColor = this.rippleColor ?? '';
    const timing = { duration: this.rippleDuration, easing: 'ease-out' };
    if (getComputedStyle(target).position === 'static') {
      // As an animation, it ends by itself, however many waves overlap.
      target.animate({ position: ['relative', 'relative'] }, timing);
    }
    const circles = [0, radius].map((size) => `circle(${size}px at ${x}px ${y}px)`);
    const animation = wave.animate({ clipPath: circles, opacity: [0.3, 0] }, timing);
    animation.onfinish = animation.oncancel = () => wave.remove();
  }
}
