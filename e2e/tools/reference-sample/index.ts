// A small API with known gaps, on which the reference's check must fail.
import { Directive, EventEmitter, Input, OnInit, Output } from '@angular/core';

@Directive()
class Base {
  @Input('aria-label') inheritedGap = '';
}

/** Documented. */
@Directive({ selector: '[sample]' })
export class Sample extends Base implements OnInit {
  /** Documented. */
  @Input() sizes = [1, 2];
  @Output() readonly outputGap = new EventEmitter<void>();
  /** @internal */
  shared = 0;
  ɵhidden = 0;
  protected own = 0;

  ngOnInit(): void {
    this.own++;
  }

  writeValue(value: number): void {
    this.own = value;
  }

  methodGap(): number {
    return this.own;
  }
}

export interface InterfaceGap {
  fieldGap: string;
}
