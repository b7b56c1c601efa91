import { visible } from '../base/text.js';
import type { Progress } from '../pipeline/compare-api.js';

interface Terminal {
  readonly isTTY?: boolean;
  readonly columns?: number;
  write(text: string): unknown;
}

interface ProgressLine {
  show(progress: Progress): void;
  clear(): void;
}

/** A short run should not flicker. */
const QUIET_MILLISECONDS = 300;
const ERASE_LINE = '\r\x1b[K';
const STEPS: Readonly<Record<Progress['step'], string>> = {
  reading: 'Reading',
  comparing: 'Comparing',
  validating: 'Validating',
  reporting: 'Preparing the report',
};

/** A status line that shows the current step, and is erased at the end. Only at a terminal. */
export function progressLine(terminal: Terminal): ProgressLine | undefined {
  if (!terminal.isTTY || process.env.TERM === 'dumb') return undefined;
  const start = Date.now();
  let text = '';
  let isDrawn = false;
  const draw = (): void => {
    terminal.write(ERASE_LINE + text.slice(0, (terminal.columns || 80) - 1));
    isDrawn = true;
  };
  // The timer fires only during I/O, such as a download, so `show` draws for CPU-bound steps.
  const timer = setTimeout(draw, QUIET_MILLISECONDS);
  return {
    show({ step, file }) {
      text = `${STEPS[step]}${file ? ` ${visible(file)}` : ''}…`;
      if (isDrawn || Date.now() - start >= QUIET_MILLISECONDS) draw();
    },
    clear() {
      clearTimeout(timer);
      if (isDrawn) terminal.write(ERASE_LINE);
    },
  };
}
