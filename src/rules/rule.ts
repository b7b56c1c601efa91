export type Level = 'breaking' | 'undecided' | 'warning' | 'info';
export type Model = 'practical' | 'strict';
export type Kind = 'add' | 'remove' | 'update';
export type Category = 'contract' | 'deprecation' | 'annotation' | 'unclassified';

/** An entry of the catalogue. Its id is the key under which it is listed. */
export interface Rule {
  readonly level: Level;
  /** The level in the strict model, where it differs. */
  readonly strictLevel?: Level;
  readonly kind: Kind;
  /** `contract` when absent. */
  readonly category?: Category;
  /**
   * Set if the change only says that the API, or a part of it, was not compared. Its id then holds a
   * digest of both specs, so that accepting it does not accept a later edit.
   */
  readonly uncompared?: 'api' | 'part';
  /** What happened, as a short sentence without a full stop. */
  readonly title: string;
  /** Who is hurt and how, or why nobody is. */
  readonly reason: string;
  /** How to make the change compatibly. Every rule above info has one. */
  readonly remedy?: string;
}
