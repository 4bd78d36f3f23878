import { WritableSignal, computed, signal } from '@angular/core';
import { GridSaveHandler } from 'kindling-ui/core';
import { GridAlert, Hook } from 'kindling-ui/grids/kernel';
import { Display, SavedGridNeeds, SavedHeader } from 'kindling-ui/grids/saving';
import { Untyped, snapshot } from 'kindling-ui/internal';
import { HeaderRecord } from './header-record';
import { HeldLines } from './held-lines';
import { LinesNeeds, addStoredLinesAgain, forgetLines, showAsNew } from './lines';

export interface LinkedGrid {
  readonly island: string;
  readonly parts: LinesNeeds;
}

/** What the grids show. Without a record, they are loading, or have failed to. */
interface Shown {
  readonly record?: Untyped;
  readonly failure?: GridAlert;
}

const NOTHING: Shown = {};

/** A header with the grids of its lines, as the saver sees them. */
export class LinkedGrids implements SavedHeader {
  readonly left = new Hook();
  /** The user has agreed with someone else's deletion of the record. */
  readonly gone = new Hook();
  /** A save has stored all that it sent. */
  readonly saved = new Hook();
  readonly parts: SavedGridNeeds;
  readonly isSaving = computed(() => this.#openSaves() > 0);
  readonly hasUnsavedChanges = computed(
    () => this.hasChangesOutsideGrids() || this.grids().some(({ parts }) => parts.features.hasUnsavedChanges()),
  );

  /** By island, the lines of a grid that has left the page, until another shows them. */
  readonly #absent = signal<ReadonlyMap<string, HeldLines>>(new Map());
  readonly #openSaves = signal(0);
  #lastSave: Promise<unknown> = Promise.resolve();
  #shown = NOTHING;

  constructor(
    private readonly record: HeaderRecord<Untyped>,
    readonly grids: WritableSignal<readonly LinkedGrid[]>,
    readonly display: Display,
    readonly handler: GridSaveHandler,
    private readonly hiddenText: () => string,
  ) {
    this.parts = record.parts;
  }

  key(): unknown {
    return this.record.key();
  }

  link(grid: LinkedGrid): void {
    const held = this.#absent().get(grid.island);
    this.grids.update((all) => [...all, grid]);
    this.#fill(grid);
    if (held) {
      // The columns must be there to check the changes, and an answer on its way goes to the earlier grid.
      grid.parts.host.afterRender(() => this.savesEnded().then(() => this.#handOver(held, grid)));
    }
  }

  /** With `held`, the grid has left the page, and its changes wait for the next one. */
  unlink(grid: LinkedGrid, held?: HeldLines): void {
    this.grids.update((all) => all.filter((each) => each !== grid));
    if (held && this.#shown.record && !this.isAbsent(grid.island)) {
      this.#absent.update((all) => new Map([...all, [grid.island, held]]));
    }
  }

  hasChangesOutsideGrids(): boolean {
    return this.record.hasUnsavedChanges() || this.#hasAbsentChanges();
  }

  isAbsent(island: string): boolean {
    return this.#absent().has(island);
  }

  /** Drops all that belongs to the record that was shown. */
  leave(): void {
    this.left.run();
    this.grids().forEach(({ parts }) => forgetLines(parts));
  }

  /** The grids write to the lines, so they get a copy. */
  show({ record, failure }: Shown): void {
    this.#shown = { record: snapshot(record), failure };
    this.#absent.set(new Map());
    this.grids().forEach((grid) => this.#fill(grid));
  }

  prepare(): void {
    // Only a grid can check its lines, and show what the server says about them.
    if (this.grids().length === 0 || this.#hasAbsentChanges()) {
      throw new Error(this.hiddenText());
    }
    if (this.#shown.record && this.key() === undefined) {
      this.gone.run();
    } else if (!this.record.stored()) {
      this.record.takeTypedKey();
      this.grids().forEach(({ parts }) => addStoredLinesAgain(parts));
    }
  }

  follow(save: Promise<Untyped>): void {
    this.#openSaves.update((count) => count + 1);
    const ended = save
      .catch(() => undefined)
      .then((outcome) => {
        this.#openSaves.update((count) => count - 1);
        if (outcome?.status === 'saved' && outcome.savedCount > 0) {
          this.saved.run();
        }
      });
    this.#lastSave = Promise.all([this.#lastSave, ended]);
  }

  async savesEnded(): Promise<void> {
    while (this.isSaving()) {
      await this.#lastSave;
    }
  }

  #hasAbsentChanges(): boolean {
    return [...this.#absent().values()].some((held) => held.hasChanges());
  }

  #handOver(held: HeldLines, grid: LinkedGrid): void {
    const { island, parts } = grid;
    if (this.#absent().get(island) === held && this.grids().includes(grid)) {
      this.#absent.update((all) => new Map([...all].filter(([name]) => name !== island)));
      parts.settings.data = this.#shown.record[island] = [...held.parts.store.source().records];
      parts.settings.isLoading = false;
      held.handTo(parts);
    }
  }

  #fill({ island, parts }: LinkedGrid): void {
    const { record, failure } = this.isAbsent(island) ? NOTHING : this.#shown;
    parts.settings.isLoading = !record && !failure;
    parts.host.alert.set((parts === this.grids()[0].parts && failure) || null);
    if (record && !this.record.stored()) {
      showAsNew(parts, record[island] ?? []);
    } else {
      parts.settings.data = record ? (record[island] ??= []) : [];
    }
  }
}
