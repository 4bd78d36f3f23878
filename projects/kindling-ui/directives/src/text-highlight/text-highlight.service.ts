import { Injectable, signal } from '@angular/core';
import { Untyped } from 'kindling-ui/internal';

/** Names one match: the `row` and `column` of its directive, and its place among that directive's matches. */
export interface IActiveHighlightInfo {
  /** The `row` of the element that holds the active match. */
  row?: Untyped;
  /** The `column` of the element that holds the active match. */
  column?: Untyped;
  /** Which match within that element is active, from 0. */
  index: number;
}

/** Knows the active match of each group of `igxTextHighlight` directives. */
@Injectable({ providedIn: 'root' })
export class IgxTextHighlightService {
  private readonly groups = signal<ReadonlyMap<string, IActiveHighlightInfo>>(new Map());

  /** The active match of each group, by the group's name. */
  get highlightGroupsMap(): ReadonlyMap<string, IActiveHighlightInfo> {
    return this.groups();
  }

  /** Makes one match of a group the active one. */
  setActiveHighlight(groupName: string, highlight: IActiveHighlightInfo): void {
    this.groups.update((groups) => new Map(groups).set(groupName, { ...highlight }));
  }

  /** Leaves a group without an active match. */
  destroyGroup(groupName: string): void {
    this.groups.update((groups) => new Map([...groups].filter(([name]) => name !== groupName)));
  }
}
