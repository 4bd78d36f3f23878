import { Untyped } from 'kindling-ui/internal';

export enum TransactionType {
  ADD = 'add',
  DELETE = 'delete',
  UPDATE = 'update',
}

export enum TransactionEventOrigin {
  ADD = 'add',
  UNDO = 'undo',
  REDO = 'redo',
  CLEAR = 'clear',
  END = 'endPending',
}

export interface Transaction {
  id: Untyped;
  type: TransactionType;
  /** The whole record for ADD, the changed fields for UPDATE, and null for DELETE. */
  newValue: Untyped;
}

export interface HierarchicalTransaction extends Transaction {
  /** The ids of the record's ancestors, from the root down. */
  path: Untyped[];
}

/** What all of a record's transactions add up to. */
export interface State {
  type: TransactionType;
  value: Untyped;
  /** The record in the data; none for ADD. */
  recordRef: Untyped;
}

export interface HierarchicalState extends State {
  path: Untyped[];
}

export interface StateUpdateEvent {
  origin: TransactionEventOrigin;
  actions: { transaction: Transaction; recordRef: Untyped }[];
}
