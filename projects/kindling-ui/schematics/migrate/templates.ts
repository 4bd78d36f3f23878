import {
  BindingType,
  createCssSelectorFromNode,
  CssSelector,
  DomElementSchemaRegistry,
  parseTemplate,
  SelectorMatcher,
  TmplAstBoundAttribute,
  TmplAstElement,
  TmplAstRecursiveVisitor,
  TmplAstTemplate,
  tmplAstVisitAll,
} from '@angular/compiler';
import ts from 'typescript';
import { Catalog, DirectiveFacts } from './catalog';
import { Finding } from './findings';
import { replacementFor } from './replacements';

/** Attributes of HTML that have no property of their name, and those of Angular's own directives. */
const GENERAL = /^(class|style|role|name|i18n|aria-|data-|ng[A-Z]|cdk[A-Z]|form[A-Z]|routerLink|animate\.)/;

const dom = new DomElementSchemaRegistry();
const DOM_EVENTS = new Set([...dom.allKnownEventsOfElement('div'), 'focusin', 'focusout', 'touchstart', 'touchend']);

interface InlineTemplate {
  readonly text: string;
  readonly offset: number;
}

/** The templates that stand in a TypeScript file, and the words of its directives, which may be used on igx elements. */
export function readComponents(source: ts.SourceFile): { templates: InlineTemplate[]; directiveWords: string[] } {
  const templates: InlineTemplate[] = [];
  const directiveWords: string[] = [];
  const visit = (node: ts.Node): void => {
    if (
      ts.isPropertyAssignment(node) &&
      node.name.getText() === 'template' &&
      ts.isStringLiteralLike(node.initializer)
    ) {
      templates.push({ text: node.initializer.getText().slice(1, -1), offset: node.initializer.getStart() + 1 });
    } else if (ts.isDecorator(node) && node.getText().startsWith('@Directive')) {
      directiveWords.push(...(node.parent.getText().match(/[\w-]+/g) ?? []));
    }
    node.forEachChild(visit);
  };
  visit(source);
  return { templates, directiveWords };
}

/** Finds the igx elements, attributes, inputs and outputs of templates that the library lacks. */
export class TemplateChecker extends TmplAstRecursiveVisitor {
  private readonly matcher = new SelectorMatcher<DirectiveFacts>();
  private missing: Finding[] = [];
  private template = '';

  constructor(
    catalog: Catalog,
    private readonly appWords: ReadonlySet<string>,
  ) {
    super();
    catalog.directives.forEach((facts) => this.matcher.addSelectables(CssSelector.parse(facts.selector), facts));
  }

  check(template: string): Finding[] {
    if (!/igx/.test(template)) {
      return [];
    }
    const { nodes, errors } = parseTemplate(template, '', { preserveLineEndings: true });
    this.template = template;
    this.missing = (errors ?? []).slice(0, 1).map(({ msg, span }) => ({
      name: `not checked, since the template has an error: ${msg}`,
      offset: span.start.offset,
      breaksBuild: false,
    }));
    tmplAstVisitAll(this, nodes);
    return this.missing;
  }

  override visitElement(element: TmplAstElement): void {
    this.checkNode(element, element.name);
    super.visitElement(element);
  }

  override visitTemplate(template: TmplAstTemplate): void {
    this.checkNode(template, 'ng-template');
    super.visitTemplate(template);
  }

  private checkNode(node: TmplAstElement | TmplAstTemplate, tag: string): void {
    const matched: DirectiveFacts[] = [];
    this.matcher.match(createCssSelectorFromNode(node), (_, facts) => matched.push(facts));
    const isIgx = tag.startsWith('igx-');
    if (isIgx && !matched.some(({ selector }) => selector.includes(tag))) {
      this.missing.push({ name: `<${tag}>`, offset: node.sourceSpan.start.offset, breaksBuild: true });
      return;
    }
    this.checkReferences(
      node,
      matched.find(({ selector }) => isIgx && selector.split(/, ?/).includes(tag)),
    );
    const known = new Set(
      matched.flatMap(({ selector, inputs, outputs }) => [...selector.split(/\W/), ...inputs, ...outputs]),
    );
    // With a star, the other attributes belong to the element within.
    const isStarred = node instanceof TmplAstTemplate && node.tagName !== 'ng-template';
    const bound = node.inputs.filter(({ type }) => type === BindingType.Property || type === BindingType.TwoWay);
    const uses = isStarred ? node.templateAttrs : [...node.attributes, ...bound, ...node.outputs];
    for (const use of uses) {
      const { name } = use;
      const isOfHtml = DOM_EVENTS.has(name.split('.')[0]) || dom.hasProperty('div', dom.getMappedPropName(name), []);
      const isForLibrary = name.startsWith('igx') || (isIgx && !isOfHtml && !GENERAL.test(name));
      if (isForLibrary && !known.has(name) && !this.appWords.has(name)) {
        this.missing.push({
          name: isIgx ? `${name} on <${tag}>` : name,
          offset: (use.keySpan ?? use.sourceSpan).start.offset,
          // The compiler lets a plain attribute or an unknown event pass.
          breaksBuild: use instanceof TmplAstBoundAttribute,
          ...replacementFor(name, [...known]),
        });
      }
    }
  }

  /** Checks the members that the template reads through a reference such as `#grid`. */
  private checkReferences({ references }: TmplAstElement | TmplAstTemplate, component?: DirectiveFacts): void {
    const members = component?.members;
    for (const reference of members ? references.filter(({ value }) => !value) : []) {
      const reads = new RegExp(`(?<=(?:[\\])]="[^"]*|\\{\\{[^}]*)(?<![\\w.'/-])${reference.name}[?!]?\\.)\\w+`, 'g');
      for (const { 0: name, index: offset } of this.template.matchAll(reads)) {
        if (!members?.includes(name)) {
          const finding = { name: `${name} of #${reference.name}`, offset, breaksBuild: true };
          this.missing.push({ ...finding, ...replacementFor(name, members) });
        }
      }
    }
  }
}
