/** Finds the parameters that became fields of a form, and the reverse. */

import { groupBy } from '../../../base/group-by.js';
import type { OldNew, Side } from '../../../base/old-new.js';
import { keptIn } from '../../../base/once.js';
import { isForm } from '../../../model/media-type.js';
import type { Operation, Parameter } from '../../../model/openapi/api.js';
import { parameterKey } from '../../../model/parameter-key.js';
import { within } from '../../../model/subject.js';
import type { Field } from '../../../schema/index.js';
import type { ComparisonContext } from '../../core/context.js';
import { reportMove } from './unmatched.js';

/** One for each pair of operations. Parameters are compared first, and then the bodies. */
export class FormMoves {
  /** The fields that were reported as moved. */
  readonly names = new Set<string>();
  private readonly known = new Map<Side, ReadonlyMap<string, Field[]>>();

  constructor(
    private readonly context: ComparisonContext,
    private readonly operations: OldNew<Operation>,
  ) {}

  /** Given a parameter that only `side` has, reports its move if the other side has it as a field. */
  claim(parameter: Parameter, side: Side): boolean {
    const { name, ignored } = parameter;
    if (ignored || !this.context.clientSends || this.names.has(name)) return false;
    const other = side === 'old' ? 'new' : 'old';
    const [field] = this.fieldsByName(other).get(name) ?? [];
    if (!field || this.fieldsByName(side).has(name)) return false;
    const { subject, body } = this.operations[other];
    const { node } = field.schema;
    const inForm: Parameter = {
      ...parameter,
      node,
      key: parameterKey('formData', name),
      location: 'formData',
      subject: within(subject, 'form field', name),
      required: field.required && (body?.required === true || !!this.operations[side].body),
      listedIn: { node, subject },
    };
    reportMove(this.context, { old: inForm, new: inForm, [side]: parameter });
    this.names.add(name);
    return true;
  }

  /** Whether only one side has a body, and the moves say all that there is to say about it. */
  explainsBody(): boolean {
    const { old, new: next } = this.operations;
    if (this.names.size === 0 || (old.body && next.body)) return false;
    const fields = this.fieldsOn(old.body ? 'old' : 'new');
    return (
      fields.every(({ name }) => this.names.has(name)) &&
      (old.body ?? next.body)?.content?.types.every(({ name }) => isForm(name)) === true &&
      (!next.body?.required || fields.some(({ required }) => required))
    );
  }

  private fieldsByName(side: Side): ReadonlyMap<string, Field[]> {
    return keptIn(this.known, side, () => groupBy(this.fieldsOn(side), ({ name }) => name));
  }

  private fieldsOn(side: Side): Field[] {
    return (this.operations[side].body?.content?.types ?? [])
      .filter(({ name }) => isForm(name))
      .flatMap(({ schema }) => this.context.queries(side).fields(schema));
  }
}
