export type Role = 'sender' | 'receiver';
export interface ByRole<T> {
    readonly sender: T;
    readonly receiver: T;
}
export declare function otherRole(role: Role): Role;
