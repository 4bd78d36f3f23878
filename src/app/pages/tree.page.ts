import { ChangeDetectionStrategy, Component, signal } from '@angular/core';
import { NgTemplateOutlet } from '@angular/common';
import { IgxButtonDirective } from 'kindling-ui/directives';
import { IgxIconComponent } from 'kindling-ui/icon';
import { IGX_TREE_DIRECTIVES, ITreeNodeDropEventArgs, moveTreeRecord } from 'kindling-ui/tree';

interface Entry {
  name: string;
  children?: Entry[];
}

function numbered(kind: string, count: number, children?: () => Entry[]): Entry[] {
  return Array.from({ length: count }, (_, index) => ({ name: `${kind} ${index + 1}`, children: children?.() }));
}

@Component({
  selector: 'demo-tree',
  imports: [NgTemplateOutlet, IgxButtonDirective, IgxIconComponent, IGX_TREE_DIRECTIVES],
  templateUrl: './tree.page.html',
  styleUrl: './tree.page.scss',
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export default class TreePage {
  protected readonly files = signal<Entry[]>([
    {
      name: 'Documents',
      children: [{ name: 'Invoices', children: [{ name: 'January' }, { name: 'February' }] }, { name: 'Contract' }],
    },
    { name: 'Photos', children: [{ name: 'Harbour' }] },
    { name: 'Notes' },
  ]);
  protected readonly aisles = numbered('Aisle', 100, () => numbered('Shelf', 20, () => numbered('Bin', 49)));

  protected move(drop: ITreeNodeDropEventArgs<Entry>): void {
    this.files.update((files) => moveTreeRecord(files, drop));
  }
}
