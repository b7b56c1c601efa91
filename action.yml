name: api-compat
description: Finds the changes to a pull request's API specs that break clients, and reports them in one comment.
branding:
  icon: shield
  color: blue

# A default here would look like a choice and hide the config's value, so only `token` has one.
inputs:
  spec:
    description: >-
      Paths, folders or globs of the specs, or names of the config's APIs, one per line or separated by
      commas; a leading ! excludes.
      Default: the config's `apis`, or else every tracked spec outside dependencies and tests.
  base:
    description: >-
      What to compare with, one per line: a branch, tag or commit, a tag pattern such as v*, REV:path,
      a file, a URL, or maven+URL/GROUP:ARTIFACT. Default: the commit that the change is made on.
  headers:
    description: >-
      Headers for the server that `base` names, one per line, such as `Authorization: Bearer $API_TOKEN`.
      $NAME is an environment variable.
  generate:
    description: >-
      The command that writes `spec`. It runs in the workspace, and in a temporary checkout of the base.
      Refused under pull_request_target and workflow_run.
  config:
    description: 'The path of the config file. Default: `.api-compat.yml`, if there is one.'
  model:
    description: '`practical` (the default) or `strict`.'
  preset:
    description: >-
      Ready-made levels, one per line or separated by commas: `tolerant` or `sdk`.
      They add to the config's presets, and the config's own settings override them.
  consumers:
    description: >-
      Pacts, HAR recordings and GraphQL operations that show who breaks: paths, folders or globs, one per
      line or separated by commas. They add to the config's `consumers`.
  consumers-complete:
    description: '`true` makes a break in operations that no consumer calls a warning. Default: `false`.'
  fail-on:
    description: 'The lowest level that blocks: `breaking` (the default), `warning` or `never`.'
  comment:
    description: >-
      When to comment on the pull request: `auto` (the default; once the API changes), `always` or `never`.
  check-name:
    description: 'The name of the check run. Default: `API compatibility`, outside pull requests with the event, as in `on push`.'
  name:
    description: Tells several runs on one pull request apart. Each name has its own comment and check run.
  footer:
    description: Markdown to put at the end of the report, at most 10,000 bytes.
  sha:
    description: "The commit that gets the check run. It does not change what is compared. Default: the pull request's head."
  accept-label:
    description: >-
      The label that approves the changes which a pull request holds when it is set, or `none`.
      Default: `breaking-change-approved`.
  approvers:
    description: >-
      Whose label counts, one per line or separated by commas: logins, roles such as role:maintain, and teams
      such as acme/api. Never the author's. A break that only the pull request's edit to the config lets
      through needs the label too. Default: the default branch's config, or else anyone who may set labels.
  validate:
    description: 'Whether to validate changed specs against the OpenAPI schema: `true` (the default) or `false`.'
  allowed-hosts:
    description: >-
      Hosts from which a $ref to a URL may be fetched, one per line or separated by commas. Default: none.
  token:
    description: "The token for GitHub's API. Default: the workflow's."
    default: ${{ github.token }}

  # For workflows that were written for compaREST or oasdiff.
  old:
    description: Another name for `base`.
  new:
    description: Another name for `spec`.
  revision:
    description: Another name for `spec`.
  project_name:
    description: Another name for `name`.
  GITHUB_TOKEN:
    description: Takes the place of `token`.
  repo:
    description: If given, it must be the workflow's own repository.

outputs:
  verdict:
    description: '`compatible`, `breaking` or `undecided`, whatever `fail-on` says; `error` when nothing could be compared.'
  breaking:
    description: The number of breaking changes that are not accepted.
  warnings:
    description: The number of warnings that are not accepted.
  suggested-bump:
    description: '`major`, `minor`, `patch` or `none`: the largest that any API needs.'
  report-json:
    description: The path of the report as JSON.
  report-markdown:
    description: The path of the report as Markdown, uncut.
  report-html:
    description: The path of the report as one HTML file.
  changelog:
    description: The path of the release notes for the API's users, as Markdown.

runs:
  using: node24
  main: dist/action.js
