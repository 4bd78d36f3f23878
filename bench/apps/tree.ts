import { ChangeDetectionStrategy, Component, signal, viewChild } from '@angular/core';
import { bootstrapApplication } from '@angular/platform-browser';
import { IgxTreeComponent } from 'kindling-ui/tree';
import { painted } from './painted';

interface Branch {
  name: string;
  children: Branch[];
}

@Component({
  selector: 'bench-root',
  imports: [IgxTreeComponent],
  changeDetection: ChangeDetectionStrategy.OnPush,
  template: '<igx-tree selection="Cascading" style="height: 800px" [data]="data()" />',
})
export class TreeBench {
  protected readonly data = signal<Branch[]>([]);
  private readonly tree = viewChild.required(IgxTreeComponent);

  constructor() {
    Object.assign(window, { harness: this });
  }

  /** One root, and ten children a node. */
  async load(count: number): Promise<void> {
    const nodes = Array.from({ length: count }, (_, index): Branch => ({ name: `Node ${index}`, children: [] }));
    nodes.slice(1).forEach((node, index) => nodes[Math.floor(index / 10)].children.push(node));
    this.data.set([nodes[0]]);
    await painted(() => !!document.querySelector('[role=treeitem]'));
  }

  /** Milliseconds to expand everything and click the root's checkbox. */
  async expandAndSelect(): Promise<number> {
    const start = performance.now();
    this.tree().expandAll();
    document.querySelector<HTMLElement>('.igx-tree__marker')?.click();
    await painted(() => document.querySelectorAll('[aria-checked=true]').length >= 20);
    const time = performance.now() - start;
    if (
      this.tree().selectedNodes.length !== this.tree().nodes.length ||
      document.querySelectorAll('[role=treeitem]').length > 40
    ) {
      throw new Error('Not every node is selected, or too many are rendered.');
    }
    return time;
  }
}

void bootstrapApplication(TreeBench);
