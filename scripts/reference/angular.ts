// What Angular's decorators and functions say about a class or member.
import ts from 'typescript';

export interface Binding {
  readonly kind: 'Input' | 'Required input' | 'Output' | 'Two-way input';
  /** As a template spells it. */
  readonly name: string;
}

function decoratorCall(node: ts.Node, names: readonly string[]): ts.CallExpression | undefined {
  return ((ts.canHaveDecorators(node) && ts.getDecorators(node)) || [])
    .map(({ expression }) => expression)
    .filter(ts.isCallExpression)
    .find((call) => names.includes(call.expression.getText()));
}

function optionOf(options: ts.Node | undefined, name: string): ts.Expression | undefined {
  const properties = options && ts.isObjectLiteralExpression(options) ? options.properties : undefined;
  return properties?.filter(ts.isPropertyAssignment).find((each) => each.name.getText() === name)?.initializer;
}

function textOf(node: ts.Node | undefined): string | undefined {
  return node && ts.isStringLiteralLike(node) ? node.text : undefined;
}

/** An option of `@Component`, `@Directive` or `@Pipe`. */
export function metadataOf(node: ts.Node, name: 'selector' | 'exportAs' | 'name'): string | undefined {
  const call = decoratorCall(node, ['Component', 'Directive', 'Pipe']);
  return textOf(optionOf(call?.arguments[0], name))?.replace(/\s+/g, ' ').trim();
}

export function isDecoratedAs(node: ts.Node, ...names: string[]): boolean {
  return !!decoratorCall(node, names);
}

const SIGNAL_KINDS: Readonly<Record<string, Binding['kind']>> = {
  input: 'Input',
  'input.required': 'Required input',
  model: 'Two-way input',
  output: 'Output',
};

export function bindingOf(node: ts.Node, member: string): Binding | undefined {
  const call = decoratorCall(node, ['Input', 'Output']);
  if (call) {
    const [options] = call.arguments;
    const name = textOf(options) ?? textOf(optionOf(options, 'alias')) ?? member;
    if (call.expression.getText() === 'Output') {
      return { kind: 'Output', name };
    }
    return { kind: optionOf(options, 'required')?.getText() === 'true' ? 'Required input' : 'Input', name };
  }
  const value = ts.isPropertyDeclaration(node) ? node.initializer : undefined;
  if (value && ts.isCallExpression(value) && Object.hasOwn(SIGNAL_KINDS, value.expression.getText())) {
    const name = textOf(optionOf(value.arguments.at(-1), 'alias')) ?? member;
    return { kind: SIGNAL_KINDS[value.expression.getText()], name };
  }
  return undefined;
}

const HOOKS = /^ng[A-Z]/;
const FORM_METHODS = /^(writeValue|registerOn(Change|Touched|ValidatorChange)|setDisabledState)$/;

/** Whether only Angular calls or reads the member. */
export function isPlumbing(node: ts.Node, name: string): boolean {
  if (ts.isConstructorDeclaration(node)) {
    return isDecoratedAs(node.parent, 'Component', 'Directive', 'Pipe', 'NgModule');
  }
  if (!ts.isClassElement(node)) {
    return false;
  }
  const validates =
    name === 'validate' && ts.isMethodDeclaration(node) && /ValidationErrors/.test(node.type?.getText() ?? '');
  return HOOKS.test(name) || FORM_METHODS.test(name) || validates;
}
