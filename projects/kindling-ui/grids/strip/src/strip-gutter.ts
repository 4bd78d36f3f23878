import { GridParts } from 'kindling-ui/grids/kernel';
import { ActionStripPart } from 'kindling-ui/internal';

/** On both sides of the strip. */
const MARGIN = 8;

/** The widest that each strip has been. The children of an island share one strip. */
const widths = new WeakMap<ActionStripPart, number>();

/** Lays the strip out for a moment, unless it is visible anyway. */
function widthOf({ element }: ActionStripPart, holder: HTMLElement): number {
  if (element.offsetWidth > 0) {
    return element.offsetWidth;
  }
  const { display } = holder.style;
  holder.append(element);
  holder.style.display = 'block';
  // The rule that hides it is important too.
  element.style.setProperty('display', 'flex', 'important');
  const width = element.offsetWidth;
  holder.style.display = display;
  element.style.display = '';
  return width;
}

/** Keeps room for the action strip at the end of the rows, so that it never covers a cell that someone is aiming at. */
export class StripGutter<T> {
  #isMeasuring = false;

  constructor(
    private readonly parts: Pick<GridParts<T>, 'host' | 'content' | 'handles' | 'store' | 'rows' | 'viewport'>,
  ) {}

  /** After each render. The first row tells the width before anyone hovers, so that the columns do not move then. */
  update(holder: HTMLElement): void {
    const { content, handles, store, rows, viewport } = this.parts;
    const strip = content.strip();
    viewport.gutter.set((strip && widths.get(strip)) ?? 0);
    // A blank gutter would pass for the end of the columns.
    holder.parentElement?.classList.toggle('igx-grid__view--cut', viewport.x.offset < viewport.x.maxOffset - 1);
    if (strip && !widths.has(strip) && !this.#isMeasuring && viewport.measured) {
      const row = rows.ofRecord(store.set().length > 0 ? 0 : -1);
      if (row?.stored != null && strip.hidden) {
        strip.show(handles.row(row));
        strip.hide();
      }
      if (strip.context) {
        this.measureAfterRender(strip, holder);
      }
    }
  }

  /** Its buttons may differ from row to row. */
  measureAfterRender(strip: ActionStripPart, holder: HTMLElement): void {
    const { host, viewport } = this.parts;
    this.#isMeasuring = true;
    host.afterRender(() => {
      const width = widthOf(strip, holder);
      this.#isMeasuring = false;
      widths.set(strip, Math.max(widths.get(strip) ?? 0, width && width + 2 * MARGIN));
      viewport.gutter.set(widths.get(strip) ?? 0);
    });
  }
}
