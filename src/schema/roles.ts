export type Role = 'sender' | 'receiver';

export interface ByRole<T> {
  readonly sender: T;
  readonly receiver: T;
}

export const ROLES: readonly Role[] = ['sender', 'receiver'];

export function otherRole(role: Role): Role {
  return role === 'sender' ? 'receiver' : 'sender';
}
