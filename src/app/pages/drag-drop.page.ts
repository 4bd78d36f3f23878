import { ChangeDetectionStrategy, Component, signal } from '@angular/core';
import { IGX_DRAG_DROP_DIRECTIVES, IgxIconButtonDirective } from 'kindling-ui/directives';
import { IgxIconComponent } from 'kindling-ui/icon';

interface Task {
  readonly title: string;
  readonly stage: number;
}

@Component({
  selector: 'demo-drag-drop',
  imports: [IGX_DRAG_DROP_DIRECTIVES, IgxIconButtonDirective, IgxIconComponent],
  templateUrl: './drag-drop.page.html',
  styleUrl: './drag-drop.page.scss',
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export default class DragDropPage {
  protected readonly stages = ['To pack', 'Packed', 'Shipped'];
  protected readonly tasks = signal<Task[]>(
    ['Oak shelf', 'Wool rug', 'Desk lamp', 'Wall clock'].map((title, at) => ({ title, stage: Math.floor(at / 3) })),
  );

  protected move(moved: Task, stage: number): void {
    this.tasks.update((tasks) => [...tasks.filter((task) => task !== moved), { ...moved, stage }]);
  }
}
