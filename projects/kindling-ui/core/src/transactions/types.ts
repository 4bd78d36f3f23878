import { Untyped } from 'kindling-ui/internal';

/** What a transaction does to its record. */
export enum TransactionType {
  ADD = 'add',
  DELETE = 'delete',
  UPDATE = 'update',
}

/** What caused a change of a transaction service's state. */
export enum TransactionEventOrigin {
  ADD = 'add',
  UNDO = 'undo',
  REDO = 'redo',
  CLEAR = 'clear',
  END = 'endPending',
}

/** One change to one record. */
export interface Transaction {
  /** The key of the record. */
  id: Untyped;
  /** Whether the record is added, updated or deleted. */
  type: TransactionType;
  /** The whole record for ADD, the changed fields for UPDATE, and null for DELETE. */
  newValue: Untyped;
}

/** A change to a record in a tree. */
export interface HierarchicalTransaction extends Transaction {
  /** The ids of the record's ancestors, from the root down. */
  path: Untyped[];
}

/** What all of a record's transactions add up to. */
export interface State {
  /** What the record's transactions amount to. */
  type: TransactionType;
  /** The changed fields, or the whole of an added record. */
  value: Untyped;
  /** The record in the data; none for ADD. */
  recordRef: Untyped;
}

export interface HierarchicalState extends State {
  /** The ids of the record's ancestors, from the root. */
  path: Untyped[];
}

/** Describes a change of a transaction service's state. */
export interface StateUpdateEvent {
  /** What caused the change. */
  origin: TransactionEventOrigin;
  /** The transactions concerned, each with its record. */
  actions: { transaction: Transaction; recordRef: Untyped }[];
}
