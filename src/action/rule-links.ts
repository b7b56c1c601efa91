/** Links to rules lead to the docs of the copy of the Action that is running. */

import { DOCS_URL, HOME_REPOSITORY, HOME_URL } from '../base/home.js';
import type { Report } from '../report/report.js';
import { docsUrl } from '../rules/catalogue/index.js';
import { workspacePath } from './inputs.js';
import { context } from './job-context.js';

/** The runner unpacks an action into `_actions/OWNER/NAME/REF`. */
const UNPACKED = /.*\/_actions\/([^/]+\/[^/]+)\/(.+)\/dist\/action\.js$/;

export function withRuleLinks(report: Report): Report {
  const docs = ownDocsUrl();
  const changes = report.changes.map((change) => ({ ...change, docs: docsUrl(change.rule, docs) }));
  return { ...report, changes };
}

function ownDocsUrl(): string {
  const [repository, ref] = ownRepositoryAndRef();
  if (!repository || !ref) return DOCS_URL;
  // GitHub Enterprise Server can run this Action from its public repository, so links go there. A
  // fork or mirror is on the server that runs the job.
  const isOriginal = repository.toLowerCase() === HOME_REPOSITORY.toLowerCase();
  const page = isOriginal ? HOME_URL : `${context.serverUrl}/${repository}`;
  return `${page}/blob/${ref.split('/').map(encodeURIComponent).join('/')}/docs`;
}

/**
 * Inside a composite action the variables may name that action, so the script's path comes first. It
 * also has the folder of an action that is not at its repository's root. `uses: ./` has neither.
 */
function ownRepositoryAndRef(): (string | undefined)[] {
  const script = (process.argv[1] ?? '').replaceAll('\\', '/');
  if (script.startsWith(`${workspacePath().replaceAll('\\', '/')}/`)) return [];
  const { GITHUB_ACTION_REPOSITORY, GITHUB_ACTION_REF } = process.env;
  return UNPACKED.exec(script)?.slice(1) ?? [GITHUB_ACTION_REPOSITORY, GITHUB_ACTION_REF];
}
