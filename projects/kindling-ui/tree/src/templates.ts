import { Directive, TemplateRef, inject } from '@angular/core';
import { Untyped } from 'kindling-ui/internal';
import { IgxTreeNode } from './types';

export interface IgxTreeTemplateContext<Value = Untyped> {
  $implicit: Value;
  node: IgxTreeNode;
}

/** A node's content in a data-driven tree: `let-record let-node="node"`. */
@Directive({ selector: 'ng-template[igxTreeNodeTemplate]' })
export class IgxTreeNodeTemplateDirective {
  readonly template = inject<TemplateRef<IgxTreeTemplateContext>>(TemplateRef);
}

/** Replaces the arrow: `let-expanded let-node="node"`. */
@Directive({ selector: 'ng-template[igxTreeExpandIndicator]' })
export class IgxTreeExpandIndicatorDirective {
  readonly template = inject<TemplateRef<IgxTreeTemplateContext<boolean>>>(TemplateRef);
}

/** Replaces the checkbox: `let-selected let-node="node"`. */
@Directive({ selector: 'ng-template[igxTreeSelectMarker]' })
export class IgxTreeSelectMarkerDirective {
  readonly template = inject<TemplateRef<IgxTreeTemplateContext<boolean>>>(TemplateRef);
}
