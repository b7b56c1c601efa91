/**
 * The top-level key of a snapshot. It holds `version`, and `files` keyed by their paths relative to
 * the root file.
 */
export const SNAPSHOT_KEY = 'x-api-compat-snapshot';
