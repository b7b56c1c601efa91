export type Role = 'sender' | 'receiver';
export interface ByRole<T> {
    readonly sender: T;
    readonly receiver: T;
}
export declare const ROLES: readonly Role[];
export declare function otherRole(role: Role): Role;
