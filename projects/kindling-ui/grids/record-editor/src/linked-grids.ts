import { WritableSignal, computed, signal, untracked } from '@angular/core';
import { GridSaveHandler } from 'kindling-ui/core';
import { GridAlert, Hook } from 'kindling-ui/grids/kernel';
import { Display, SavedGridNeeds, SavedHeader } from 'kindling-ui/grids/saving';
import { Untyped, snapshot } from 'kindling-ui/internal';
import { HeaderRecord } from './header-record';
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
    () => this.record.hasUnsavedChanges() || this.grids().some(({ parts }) => parts.features.hasUnsavedChanges()),
  );

  readonly #openSaves = signal(0);
  #lastSave: Promise<unknown> = Promise.resolve();
  #shown: Shown = {};

  constructor(
    private readonly record: HeaderRecord<Untyped>,
    readonly grids: WritableSignal<readonly LinkedGrid[]>,
    readonly display: Display,
    readonly handler: GridSaveHandler,
  ) {
    this.parts = record.parts;
  }

  key(): unknown {
    return this.record.key();
  }

  /** Returns the function that undoes it. */
  link(grid: LinkedGrid): () => void {
    this.grids.update((all) => [...all, grid]);
    this.#fill(grid);
    return () => untracked(() => this.grids.update((all) => all.filter((each) => each !== grid)));
  }

  /** Drops all that belongs to the record that was shown. */
  leave(): void {
    this.left.run();
    this.grids().forEach(({ parts }) => forgetLines(parts));
  }

  /** The grids write to the lines, so they get a copy. */
  show({ record, failure }: Shown): void {
    this.#shown = { record: snapshot(record), failure };
    this.grids().forEach((grid) => this.#fill(grid));
  }

  prepare(): void {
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

  #fill({ island, parts }: LinkedGrid): void {
    const { record, failure } = this.#shown;
    parts.settings.isLoading = !record && !failure;
    parts.host.alert.set((parts === this.grids()[0].parts && failure) || null);
    if (record && !this.record.stored()) {
      showAsNew(parts, record[island] ?? []);
    } else {
      parts.settings.data = record ? (record[island] ??= []) : [];
    }
  }
}
