/** Where this project is published. Only package.json names it, so a fork changes that alone. */
import { repository } from '../../package.json';

/** Such as `https://github.com/OWNER/NAME`. */
export const HOME_URL = repository.url.replace(/^git\+|\.git$/g, '');
/** `OWNER/NAME`, as in a workflow's `uses`. */
export const HOME_REPOSITORY = HOME_URL.split('/').slice(-2).join('/');
/** The tag that follows the releases. */
export const HOME_REF = 'v1';
export const DOCS_URL = `${HOME_URL}/blob/${HOME_REF}/docs`;
