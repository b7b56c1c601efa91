/** The same as in package.json; a test holds that. */
export const VERSION = '0.3.0';
