// Teaches TypeDoc about Angular: what to leave out, and how a template uses the rest.
import {
  type Application,
  Comment,
  CommentTag,
  type Context,
  Converter,
  DeclarationReflection,
  type Reflection,
  ReflectionKind,
} from 'typedoc';
import ts from 'typescript';
import { type Binding, bindingOf, isDecoratedAs, isPlumbing, metadataOf } from './angular.ts';

const LONGEST_DEFAULT = 80;

function addTag(reflection: Reflection, tag: `@${string}`, text: string, kind: 'code' | 'text' = 'code'): void {
  reflection.comment ??= new Comment();
  reflection.comment.blockTags.push(new CommentTag(tag, [{ kind, text: kind === 'code' ? `\`${text}\`` : text }]));
}

function spell({ kind, name }: Binding): string {
  if (kind === 'Output') {
    return `(${name})`;
  }
  return kind === 'Two-way input' ? `[(${name})]` : `[${name}]`;
}

/** TypeDoc itself shows only literals. What is injected, or made for the class's own use, is no default. */
function defaultOf(node: ts.Node, binding: Binding | undefined): string | undefined {
  const value = ts.isPropertyDeclaration(node) ? node.initializer : undefined;
  const text = value?.getText().replace(/\s+/g, ' ');
  return binding &&
    binding.kind !== 'Output' &&
    text &&
    text.length <= LONGEST_DEFAULT &&
    !/\b(inject|this)\b/.test(text)
    ? text
    : undefined;
}

export class AngularPlugin {
  readonly #nodes = new Map<Reflection, readonly ts.Declaration[]>();

  constructor({ converter }: Application) {
    converter.on(Converter.EVENT_CREATE_DECLARATION, (context: Context, reflection: DeclarationReflection) => {
      this.#nodes.set(reflection, context.getSymbolFromReflection(reflection)?.declarations ?? []);
    });
    converter.on(Converter.EVENT_RESOLVE_BEGIN, ({ project }: Context) => {
      for (const reflection of this.#nodes.keys()) {
        if (project.getReflectionById(reflection.id) && this.#isHidden(reflection)) {
          project.removeReflection(reflection);
        }
      }
      for (const reflection of Object.values(project.reflections)) {
        if (reflection instanceof DeclarationReflection) {
          this.#describe(reflection);
        }
      }
    });
  }

  /** Where the reflection stands in the source. */
  nodesOf(reflection: Reflection): readonly ts.Declaration[] {
    return this.#nodes.get(reflection) ?? [];
  }

  #isHidden(reflection: Reflection): boolean {
    const { name, parent } = reflection;
    if (reflection.kindOf(ReflectionKind.Constructor) && parent) {
      const made = ['Component', 'Directive', 'Pipe', 'NgModule', 'Injectable'];
      return this.nodesOf(parent).some((node) => isDecoratedAs(node, ...made));
    }
    return name.startsWith('ɵ') || this.nodesOf(reflection).some((node) => isPlumbing(node, name));
  }

  #describe(reflection: DeclarationReflection): void {
    const nodes = this.nodesOf(reflection);
    if (reflection.kindOf(ReflectionKind.Module)) {
      const folder = /projects\/kindling-ui\/(.*)\/index\.ts$/.exec(nodes[0].getSourceFile().fileName)?.[1];
      reflection.name = folder ? `kindling-ui/${folder}` : reflection.name;
    } else if (reflection.kindOf(ReflectionKind.Class)) {
      nodes.forEach((node) => this.#describeClass(reflection, node));
    } else if (reflection.kindOf(ReflectionKind.Property | ReflectionKind.Accessor)) {
      this.#describeMember(reflection, nodes);
    }
    if (reflection.defaultValue === '...') {
      delete reflection.defaultValue;
    }
  }

  #describeClass(reflection: DeclarationReflection, node: ts.Node): void {
    for (const [option, tag] of [
      ['selector', '@selector'],
      ['exportAs', '@exportAs'],
      ['name', '@pipeName'],
    ] as const) {
      const text = metadataOf(node, option);
      if (text) {
        addTag(reflection, tag, text);
      }
    }
    const kind = ['Component', 'Directive', 'Pipe', 'NgModule'].find((name) => isDecoratedAs(node, name));
    if (kind) {
      addTag(reflection, '@group', `${kind}s`, 'text');
    }
  }

  #describeMember(reflection: DeclarationReflection, nodes: readonly ts.Node[]): void {
    const binding = nodes.map((node) => bindingOf(node, reflection.name)).find(Boolean);
    if (binding) {
      addTag(
        reflection,
        binding.kind === 'Output' ? '@output' : binding.kind === 'Required input' ? '@requiredInput' : '@input',
        spell(binding),
      );
    }
    const group = binding ? (binding.kind === 'Output' ? 'Outputs' : 'Inputs') : 'Properties';
    addTag(reflection, '@group', group, 'text');
    reflection.defaultValue = (nodes[0] && defaultOf(nodes[0], binding)) ?? reflection.defaultValue;
  }
}
