/**
 * Compiled, never run: library.test.ts checks it against the declarations of the current build.
 * An error names the member or value that was lost.
 */
import type * as Now from 'api-compat';
import type * as Then from '../fixtures/release/declarations.js';

/** What users pass in or implement. */
interface InputsThen {
  CompareOptions: Then.CompareOptions;
  Config: Then.Config;
  CustomRule: Then.CustomRule;
  Extension: Then.Extension;
  Format: Then.Format;
  MergeOptions: Then.MergeOptions;
  RenderOptions: Then.RenderOptions;
  RuleFinding: Then.RuleFinding;
  SpecInput: Then.SpecInput;
  SpecText: Then.SpecText;
  SubschemaOptions: Then.SubschemaOptions;
  compare: Parameters<typeof Then.compare>;
  isSubschema: Parameters<typeof Then.isSubschema>;
  merge: Parameters<typeof Then.merge>;
  render: Parameters<typeof Then.render>;
  ExactNumber: ConstructorParameters<typeof Then.ExactNumber>;
  InputError: ConstructorParameters<typeof Then.InputError>;
}

interface InputsNow {
  CompareOptions: Now.CompareOptions;
  Config: Now.Config;
  CustomRule: Now.CustomRule;
  Extension: Now.Extension;
  Format: Now.Format;
  MergeOptions: Now.MergeOptions;
  RenderOptions: Now.RenderOptions;
  RuleFinding: Now.RuleFinding;
  SpecInput: Now.SpecInput;
  SpecText: Now.SpecText;
  SubschemaOptions: Now.SubschemaOptions;
  compare: Parameters<typeof Now.compare>;
  isSubschema: Parameters<typeof Now.isSubschema>;
  merge: Parameters<typeof Now.merge>;
  render: Parameters<typeof Now.render>;
  ExactNumber: ConstructorParameters<typeof Now.ExactNumber>;
  InputError: ConstructorParameters<typeof Now.InputError>;
}

/** What users get back. */
interface OutputsThen {
  Acceptance: Then.Acceptance;
  Affected: Then.Affected;
  Bump: Then.Bump;
  Category: Then.Category;
  ChangeView: Then.ChangeView;
  ExactNumber: Then.ExactNumber;
  InputError: Then.InputError;
  Json: Then.Json;
  JsonObject: Then.JsonObject;
  Kind: Then.Kind;
  Level: Then.Level;
  Mark: Then.Mark;
  MarkEntry: Then.MarkEntry;
  MarkedChange: Then.MarkedChange;
  Marks: Then.Marks;
  Model: Then.Model;
  Note: Then.Note;
  OperationView: Then.OperationView;
  Position: Then.Position;
  Report: Then.Report;
  ReportedApi: Then.ReportedApi;
  ReportedBaseline: Then.ReportedBaseline;
  ReportedChange: Then.ReportedChange;
  RuleContext: Then.RuleContext;
  SubschemaResult: Then.SubschemaResult;
  Summary: Then.Summary;
  Verdict: Then.Verdict;
  Witness: Then.Witness;
  compare: ReturnType<typeof Then.compare>;
  isSubschema: ReturnType<typeof Then.isSubschema>;
  merge: ReturnType<typeof Then.merge>;
  render: ReturnType<typeof Then.render>;
}

interface OutputsNow {
  Acceptance: Now.Acceptance;
  Affected: Now.Affected;
  Bump: Now.Bump;
  Category: Now.Category;
  ChangeView: Now.ChangeView;
  ExactNumber: Now.ExactNumber;
  InputError: Now.InputError;
  Json: Now.Json;
  JsonObject: Now.JsonObject;
  Kind: Now.Kind;
  Level: Now.Level;
  Mark: Now.Mark;
  MarkEntry: Now.MarkEntry;
  MarkedChange: Now.MarkedChange;
  Marks: Now.Marks;
  Model: Now.Model;
  Note: Now.Note;
  OperationView: Now.OperationView;
  Position: Now.Position;
  Report: Now.Report;
  ReportedApi: Now.ReportedApi;
  ReportedBaseline: Now.ReportedBaseline;
  ReportedChange: Now.ReportedChange;
  RuleContext: Now.RuleContext;
  SubschemaResult: Now.SubschemaResult;
  Summary: Now.Summary;
  Verdict: Now.Verdict;
  Witness: Now.Witness;
  compare: ReturnType<typeof Now.compare>;
  isSubschema: ReturnType<typeof Now.isSubschema>;
  merge: ReturnType<typeof Now.merge>;
  render: ReturnType<typeof Now.render>;
}

/**
 * Each member and literal value by its path, such as `.Report.verdict=breaking`. Assignability alone
 * would let an optional member disappear.
 */
type Paths<T, Depth extends unknown[] = []> = Depth['length'] extends 6
  ? never
  : T extends string | number | boolean
    ? string extends T
      ? ': string'
      : number extends T
        ? ': number'
        : `=${T}`
    : T extends readonly (infer Item)[]
      ? `[]${Paths<Item, [...Depth, 0]>}`
      : T extends Promise<infer Result>
        ? Paths<Result, Depth>
        : T extends (...args: infer Args) => infer Result
          ? `(${Paths<Args, [...Depth, 0]>})` | `()${Paths<Result, [...Depth, 0]>}`
          : T extends URL | Uint8Array | undefined | null
            ? never
            : MemberPaths<T, keyof T & string, Depth>;

type MemberPaths<T, Key extends keyof T & string, Depth extends unknown[]> = Key extends unknown
  ? `.${string extends Key ? '*' : Key}${'' | Paths<T[Key], [...Depth, 0]>}`
  : never;

/** With `string` for each string literal, so that a new level or category counts as an addition. */
type Widened<T> = unknown extends T
  ? T
  : T extends string
    ? string
    : T extends Promise<infer Result>
      ? Promise<Widened<Result>>
      : T extends (...args: never[]) => unknown
        ? T
        : T extends readonly (infer Item)[]
          ? T extends unknown[]
            ? Widened<Item>[]
            : ReadonlyArray<Widened<Item>>
          : { [Key in keyof T]: Widened<T[Key]> };

declare const lostInputs: Exclude<Paths<InputsThen>, Paths<InputsNow>>;
declare const lostOutputs: Exclude<Paths<OutputsThen>, Paths<OutputsNow>>;
declare const inputs: InputsThen;
declare const outputs: OutputsNow;

lostInputs satisfies never;
lostOutputs satisfies never;
inputs satisfies InputsNow;
outputs satisfies Widened<OutputsThen>;
