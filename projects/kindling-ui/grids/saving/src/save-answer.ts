import { IGridRejection, IGridSaveResult, IGridSavedRecord, TransactionType } from 'kindling-ui/core';
import { Untyped, getOrCreate, misuse, toText, toTime } from 'kindling-ui/internal';
import { parseBody, refusalIn, statusError } from 'kindling-ui/internal/remote';
import { SavedGrid } from './levels';
import { Outgoing } from './outgoing';

/** What a server has said about one change. */
export interface Verdict {
  readonly outgoing: Outgoing;
  /** What the server made for it. */
  record?: object;
  readonly rejections: IGridRejection[];
}

type Named = Pick<IGridRejection, 'id' | 'changeId'>;

const WRAP_THEM = 'Answer with { id, changeId, record } for each.';

function refuse(cause: string, fix: string): never {
  throw misuse('igx-grid', `the answer to saveChanges() ${cause}`, fix);
}

/** An id may have been through JSON. */
function idText(id: unknown): string {
  return id instanceof Date || /^\d{4}-\d\d-\d\dT/.test(toText(id)) ? String(toTime(id)) : toText(id);
}

function isWrapped(item: Untyped): item is IGridSavedRecord {
  return 'record' in item && Object.keys(item).every((name) => ['id', 'changeId', 'record'].includes(name));
}

/** An app that returns what `fetch` gives must not have a refusal taken for a success. */
export async function resultOf(answer: Untyped): Promise<IGridSaveResult> {
  if (answer instanceof Response) {
    if (!answer.ok) {
      return resultOf(refusalIn(statusError(answer.status, parseBody(await answer.text()))));
    }
    const text = await answer.text();
    return resultOf(text ? JSON.parse(text) : null);
  }
  const result = answer ?? {};
  const lists = [result.records ?? [], result.rejected ?? []];
  const isListOfObjects = (list: unknown): boolean =>
    Array.isArray(list) && list.every((item) => Object(item) === item);
  if (typeof result !== 'object' || Array.isArray(result) || !lists.every(isListOfObjects)) {
    refuse('has another form than { records, rejected }.', 'Return that, or nothing when all was saved.');
  }
  // Such as { "error": "disk full" } from a server that answers everything with status 200.
  const hasMembers = Object.keys(result).length > 0 || result instanceof Error;
  if (hasMembers && !['records', 'rejected', 'rolledBack'].some((name) => name in result)) {
    const quoted = result instanceof Error ? result.message : JSON.stringify(result).slice(0, 200);
    refuse(`does not say what was saved: ${quoted}`, 'Return { records, rejected }, or nothing when all was saved.');
  }
  return result;
}

/** Of several changes, those whose records have the most of some fields. That tells a header from a line. */
function bestFitting(verdicts: readonly Verdict[], fields: readonly string[]): Verdict[] {
  const scores = verdicts.map(
    ({ outgoing: { change } }) =>
      fields.filter((field) => field in Object(change.original) || field in Object(change.newValue)).length,
  );
  const best = scores.reduce((most, score) => Math.max(most, score), 0);
  return verdicts.filter((_, at) => scores[at] === best);
}

function lacksItsKey({ outgoing, record, rejections }: Verdict): boolean {
  return outgoing.change.type === TransactionType.ADD && !record && rejections.length === 0;
}

/**
 * Sorts an answer by change. It throws when a part of it could belong to several changes. A record that belongs to none
 * is one that the app has saved along with them, unless an addition is left without its key.
 */
export function verdictsOf(sent: readonly Outgoing[], { records, rejected, rolledBack }: IGridSaveResult): Verdict[] {
  const verdicts = sent.map((outgoing): Verdict => ({ outgoing, rejections: [] }));
  const byChangeId = new Map(verdicts.map((verdict) => [verdict.outgoing.change.changeId, verdict]));
  const byId = new Map<string, Verdict[]>();
  verdicts.forEach((verdict) => getOrCreate(byId, idText(verdict.outgoing.change.id), () => []).push(verdict));
  const matchesOf = ({ id, changeId }: Named, fields: readonly string[]): Verdict[] =>
    changeId ? [byChangeId.get(changeId) ?? []].flat() : bestFitting(byId.get(idText(id)) ?? [], fields);
  const find = (named: Named, fields: readonly string[]): Verdict => {
    const matches = matchesOf(named, fields);
    if (matches.length !== 1) {
      const cause = `has the id ${toText(named.id)}, which ${matches.length} changes have.`;
      refuse(cause, 'Give it the changeId of its change.');
    }
    return matches[0];
  };

  for (const rejection of rejected ?? []) {
    find(rejection, rejection.field ? [rejection.field] : Object.keys(rejection.current ?? {})).rejections.push(
      rejection,
    );
  }
  if (rolledBack && !rejected?.length) {
    refuse('is rolled back, but rejects nothing.', 'List the cause in rejected, or throw.');
  }
  const saved = rolledBack ? [] : (records ?? []);
  const wrapped = saved.filter(isWrapped);
  const take = (item: IGridSavedRecord): unknown => (find(item, Object.keys(item.record ?? {})).record = item.record);
  wrapped.filter((item) => matchesOf(item, []).length > 0).forEach(take);
  const plain = saved.filter((item) => !isWrapped(item));
  plainRecordsByGrid(plain, verdicts).forEach((own, grid) =>
    matchPlainRecords(
      own,
      verdicts.filter(({ outgoing }) => outgoing.grid === grid),
    ),
  );
  if (verdicts.some(lacksItsKey)) {
    wrapped.filter(({ changeId }) => !changeId).forEach(take);
  }
  return verdicts;
}

function plainRecordsByGrid(records: readonly object[], verdicts: readonly Verdict[]): Map<SavedGrid, object[]> {
  const samples = [...new Map(verdicts.map((verdict) => [verdict.outgoing.grid, verdict])).values()];
  const byGrid = new Map<SavedGrid, object[]>();
  for (const record of records) {
    const [{ outgoing }, other] = bestFitting(samples, Object.keys(record));
    // Child grids may have the same fields, and a sample need not show them all.
    if (other || samples.filter((each) => !each.outgoing.grid.display.isHeader).length > 1) {
      refuse('has plain records, and the changes are from several grids.', WRAP_THEM);
    }
    getOrCreate(byGrid, outgoing.grid, () => []).push(record);
  }
  return byGrid;
}

function matchPlainRecords(records: readonly object[], verdicts: readonly Verdict[]): void {
  const keyOf = verdicts[0].outgoing.grid.parts.store.keyOf();
  const byId = new Map(verdicts.map((verdict) => [idText(verdict.outgoing.change.id), verdict]));
  const withNewKeys: object[] = [];
  for (const record of records) {
    const match = byId.get(idText(keyOf(record)));
    if (match) {
      match.record = record;
    } else {
      withNewKeys.push(record);
    }
  }
  const additions = verdicts.filter(lacksItsKey);
  if (withNewKeys.length > 0 && additions.length > 0 && withNewKeys.length !== additions.length) {
    refuse(`has ${withNewKeys.length} records with new keys for ${additions.length} additions.`, WRAP_THEM);
  }
  additions.forEach((addition, index) => (addition.record = withNewKeys[index]));
}
