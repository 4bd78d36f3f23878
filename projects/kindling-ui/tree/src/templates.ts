import { Directive, TemplateRef, inject } from '@angular/core';
import { Untyped } from 'kindling-ui/internal';
import { IgxTreeNode } from './types';

/** The variables of a tree's templates. */
export interface IgxTreeTemplateContext<Value = Untyped> {
  /** The record in a node's template, and the state in that of an arrow or a checkbox. */
  $implicit: Value;
  /** The node that the template is shown for. */
  node: IgxTreeNode;
}

/** A node's content in a data-driven tree: `let-record let-node="node"`. */
@Directive({ selector: 'ng-template[igxTreeNodeTemplate]' })
export class IgxTreeNodeTemplateDirective {
  /** The template that the directive stands on. */
  readonly template = inject<TemplateRef<IgxTreeTemplateContext>>(TemplateRef);
}

/** Replaces the arrow: `let-expanded let-node="node"`. */
@Directive({ selector: 'ng-template[igxTreeExpandIndicator]' })
export class IgxTreeExpandIndicatorDirective {
  /** The template that the directive stands on. */
  readonly template = inject<TemplateRef<IgxTreeTemplateContext<boolean>>>(TemplateRef);
}

/** Replaces the checkbox: `let-selected let-node="node"`. */
@Directive({ selector: 'ng-template[igxTreeSelectMarker]' })
export class IgxTreeSelectMarkerDirective {
  /** The template that the directive stands on. */
  readonly template = inject<TemplateRef<IgxTreeTemplateContext<boolean>>>(TemplateRef);
}
