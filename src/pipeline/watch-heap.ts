import { getHeapSpaceStatistics, getHeapStatistics } from 'node:v8';
import { heap } from '../base/work-limits.js';

/** V8 ends the process when its heap is full, and the report needs room too. */
const USABLE_SHARE = 0.7;
/** V8's limit includes up to this much for new objects, which lasting ones cannot use. */
const YOUNG_BYTES = 192 * 1024 * 1024;

/** From now on, a comparison stops early and says so when the heap is nearly full. */
export function watchHeap(): void {
  heap.isNearlyFull = () => {
    const { heap_size_limit: limit } = getHeapStatistics();
    const used = getHeapSpaceStatistics()
      .filter(({ space_name: name }) => !name.startsWith('new_'))
      .reduce((sum, space) => sum + space.space_used_size, 0);
    return used > Math.max(limit - YOUNG_BYTES, limit * 0.4) * USABLE_SHARE;
  };
}
