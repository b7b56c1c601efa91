import type { Json } from '../../document/json/value.js';
import type { Path } from '../../document/pointer.js';
import type { Position } from '../report.js';

export interface SingleValue {
  readonly value: Json;
  pathTo(position: Position): Path;
}
