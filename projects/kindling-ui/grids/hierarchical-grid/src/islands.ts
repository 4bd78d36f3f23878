import { ComponentRef, Injector, computed, untracked } from '@angular/core';
import { getOrCreate, sameItems } from 'kindling-ui/internal';
import { create } from './create';
import { IgxRowIslandComponent } from './row-island.component';

/** How many records are looked at to generate islands. */
export const SAMPLE_SIZE = 100;

/** The fields that hold lists of records. */
export function nestedFields(records: readonly unknown[]): string[] {
  const entries = records.slice(0, SAMPLE_SIZE).flatMap((record) => Object.entries(record ?? {}));
  const lists = entries.filter(([, value]) => Array.isArray(value));
  const ofValues = new Set(
    lists.filter(([, [first]]) => first != null && typeof first !== 'object').map(([field]) => field),
  );
  return [...new Set(lists.map(([field]) => field))].filter((field) => !ofValues.has(field));
}

interface IslandNeeds {
  readonly settings: { readonly autoGenerate: boolean; readonly autoGenerateExclude: readonly string[] };
  readonly injector: Injector;
  declared(): readonly IgxRowIslandComponent[];
  records(): readonly unknown[];
}

function depthOf(islands: readonly IgxRowIslandComponent[]): number {
  const depths = islands.map((island) => (island.autoGenerate ? Infinity : 1 + depthOf(island.declaredIslands())));
  return Math.max(0, ...depths);
}

/** A grid's row islands: the declared ones or, without any, those generated from the data. */
export class Islands {
  readonly all = computed<readonly IgxRowIslandComponent[]>(
    () => {
      const { autoGenerate, autoGenerateExclude } = this.needs.settings;
      const declared = this.needs.declared();
      const fields = declared.length === 0 && autoGenerate ? nestedFields(this.needs.records()) : [];
      const included = fields.filter((field) => !autoGenerateExclude.includes(field));
      return [...declared, ...included.map((field) => this.#generate(field))];
    },
    { equal: sameItems },
  );

  readonly #generated = new Map<string, ComponentRef<IgxRowIslandComponent>>();

  constructor(private readonly needs: IslandNeeds) {}

  /** How many levels of grids there may be under this one. */
  depth(): number {
    return depthOf(this.all());
  }

  destroy(): void {
    this.#generated.forEach((island) => island.destroy());
  }

  #generate(key: string): IgxRowIslandComponent {
    return getOrCreate(this.#generated, key, () => {
      const ref = create(IgxRowIslandComponent, this.needs.injector);
      untracked(() => Object.assign(ref.instance, { key, autoGenerate: true }));
      return ref;
    }).instance;
  }
}
