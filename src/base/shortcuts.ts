/**
 * A shortcut skips work on what is the same on both sides: identical files, unchanged operations and
 * schemas, text that was parsed already. Each one checks `enabled`, so that tests can switch them all
 * off and require the same report.
 */
export const shortcuts = { enabled: true };
