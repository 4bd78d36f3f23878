import { isRtl } from 'kindling-ui/internal';
import {
  DragSession,
  DropTarget,
  addDropTarget,
  followPointer,
  pictureOf,
  showGhost,
} from 'kindling-ui/internal/dragging';
import { trackDrag } from 'kindling-ui/internal/pointer';
import { IgxChipComponent } from './chip.component';

interface ChipDragEvents {
  start(event: PointerEvent): void;
  /** `index` is the place of another chip, before or after which it was dropped. */
  drop(index: number, isAfter: boolean, event: PointerEvent): void;
  end(event: PointerEvent): void;
}

const LEFT = 'igx-chip--drop-left';
const RIGHT = 'igx-chip--drop-right';

function isRightOfMiddle(element: HTMLElement, { clientX }: PointerEvent): boolean {
  const { left, width } = element.getBoundingClientRect();
  return clientX > left + width / 2;
}

/** Follows a press on a chip. The other draggable chips take it, as do the page's drop areas. */
export function dragChip(
  down: PointerEvent,
  chip: IgxChipComponent,
  all: readonly IgxChipComponent[],
  events: ChipDragEvents,
): void {
  const { nativeElement: element } = chip;
  const session = new DragSession({ data: chip.data, channel: undefined, element, owner: chip, down });
  const targetFor = ({ nativeElement: other }: IgxChipComponent, index: number): DropTarget => ({
    accepts: ({ owner }) => owner === chip && other !== element && all[index].draggable,
    over: (_, event) => other.classList.toggle(LEFT, !other.classList.toggle(RIGHT, isRightOfMiddle(other, event))),
    leave: () => other.classList.remove(LEFT, RIGHT),
    drop: (_, event) => events.drop(index, isRightOfMiddle(other, event) !== isRtl(other), event),
  });
  let cleanUps: (() => void)[] = [];
  let follow: ((event: MouseEvent) => void) | undefined;
  const start = (event: PointerEvent): ((event: MouseEvent) => void) => {
    const picture = pictureOf(element);
    picture.classList.add('igx-chip--ghost');
    const ghost = showGhost(element.parentElement as Element, [picture]);
    ghost.style.opacity = '0.85';
    cleanUps = [
      () => ghost.remove(),
      ...all.map((other, index) => addDropTarget(other.nativeElement, targetFor(other, index))),
    ];
    events.start(event);
    return followPointer(ghost, element.getBoundingClientRect(), down);
  };
  trackDrag(down, {
    threshold: 5,
    move: (event) => {
      (follow ??= start(event))(event);
      session.move(event);
    },
    end: (event) => {
      session.end(event);
      cleanUps.forEach((cleanUp) => cleanUp());
      events.end(event ?? down);
    },
  });
}
