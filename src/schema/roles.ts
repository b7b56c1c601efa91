export type Side = 'sender' | 'receiver';

export interface Sides<T> {
  readonly sender: T;
  readonly receiver: T;
}

export function otherSide(side: Side): Side {
  return side === 'sender' ? 'receiver' : 'sender';
}
