import { IGridRejection, IGridSaveResult, IGridSavedRecord, TransactionType } from 'kindling-ui/core';
import { Untyped, getOrCreate, misuse, toText, toTime } from 'kindling-ui/internal';
import { parseBody, refusalIn, statusError } from 'kindling-ui/internal/remote';
import { Outgoing } from './outgoing';

/** What a server has said about one change. */
export interface Verdict {
  readonly outgoing: Outgoing;
  /** What the server made for it. */
  record?: object;
  readonly rejections: IGridRejection[];
}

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

/** Sorts an answer by change. It throws when a part of it could belong to several changes, or to none. */
export function verdictsOf(sent: readonly Outgoing[], { records, rejected, rolledBack }: IGridSaveResult): Verdict[] {
  const verdicts = sent.map((outgoing): Verdict => ({ outgoing, rejections: [] }));
  const byChangeId = new Map(verdicts.map((verdict) => [verdict.outgoing.change.changeId, verdict]));
  const byId = new Map<string, Verdict[]>();
  verdicts.forEach((verdict) => getOrCreate(byId, idText(verdict.outgoing.change.id), () => []).push(verdict));
  const find = ({ id, changeId }: { id: unknown; changeId?: string }): Verdict => {
    const matches = changeId ? [byChangeId.get(changeId) ?? []].flat() : (byId.get(idText(id)) ?? []);
    if (matches.length !== 1) {
      refuse(`has the id ${toText(id)}, which ${matches.length} changes have.`, 'Give it the changeId of its change.');
    }
    return matches[0];
  };

  rejected?.forEach((rejection) => find(rejection).rejections.push(rejection));
  if (rolledBack && !rejected?.length) {
    refuse('is rolled back, but rejects nothing.', 'List the cause in rejected, or throw.');
  }
  const saved = rolledBack ? [] : (records ?? []);
  saved.filter(isWrapped).forEach((item) => (find(item).record = item.record));
  const plain = saved.filter((item) => !isWrapped(item));
  matchPlainRecords(plain, verdicts, byId);
  return verdicts;
}

function matchPlainRecords(records: object[], verdicts: Verdict[], byId: Map<string, Verdict[]>): void {
  const fix = 'Answer with { id, changeId, record } for each.';
  if (records.length > 0 && new Set(verdicts.map(({ outgoing }) => outgoing.grid)).size > 1) {
    refuse('has plain records, and the changes are from several grids.', fix);
  }
  const keyOf = verdicts[0].outgoing.grid.parts.store.keyOf();
  const withNewKeys: object[] = [];
  for (const record of records) {
    const [match] = byId.get(idText(keyOf(record))) ?? [];
    if (match) {
      match.record = record;
    } else {
      withNewKeys.push(record);
    }
  }
  const additions = verdicts.filter(
    ({ outgoing, record, rejections }) =>
      outgoing.change.type === TransactionType.ADD && !record && rejections.length === 0,
  );
  if (withNewKeys.length > 0 && withNewKeys.length !== additions.length) {
    refuse(`has ${withNewKeys.length} records with new keys for ${additions.length} additions.`, fix);
  }
  withNewKeys.forEach((record, index) => (additions[index].record = record));
}
