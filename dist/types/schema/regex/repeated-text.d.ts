/** The text `head`, then `unit` so many `times`, then `tail`. */
export interface RepeatedText {
    readonly head: string;
    readonly unit: string;
    readonly times: number;
    readonly tail: string;
}
