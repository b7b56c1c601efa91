import { getHeapSpaceStatistics, getHeapStatistics, setFlagsFromString } from 'node:v8';
import { runInNewContext } from 'node:vm';
import { once } from '../base/once.js';
import { heap } from '../base/work-limits.js';

const MB = 1024 * 1024;
/** V8 ends the process when its heap is full, and the report needs room too. */
const USABLE_SHARE = 0.75;
/** How much the heap must grow before it is worth collecting again. */
const GROWTH_SHARE = 0.05;

/**
 * The room for lasting objects. V8 tells only its sum with that for new ones, which by default is a
 * small part of it, and at most 192 MB.
 */
function oldSpaceBytes(): number {
  const { heap_size_limit: limit } = getHeapStatistics();
  const flags = [process.env.NODE_OPTIONS, ...process.execArgv].join(' ');
  const given = [...flags.matchAll(/--max[-_]old[-_]space[-_]size=(\d+)/g)].at(-1)?.[1];
  return Math.min(limit, Number(given) * MB || Math.max(limit - 192 * MB, limit * 0.6));
}

const collector = once((): (() => void) => {
  setFlagsFromString('--expose-gc');
  return runInNewContext('gc');
});

function usedShare(): number {
  const used = getHeapSpaceStatistics()
    .filter(({ space_name: name }) => !name.startsWith('new_'))
    .reduce((sum, space) => sum + space.space_used_size, 0);
  return used / oldSpaceBytes();
}

/** From now on, a comparison stops early and says so when the heap is nearly full. */
export function watchHeap(): void {
  let live = 0;
  heap.isNearlyFull = () => {
    if (usedShare() <= Math.max(USABLE_SHARE, Math.min(live, USABLE_SHARE) + GROWTH_SHARE))
      return false;
    // Much of what is in use may be garbage.
    collector()();
    live = usedShare();
    return live > USABLE_SHARE;
  };
}
