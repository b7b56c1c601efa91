# The packages are bundled into dist/, which Dependabot does not rebuild. When it updates a bundled
# package or esbuild, CI fails until you run `npm ci && npm run bundle` on its branch and commit dist/.
version: 2
updates:
  - package-ecosystem: npm
    directory: /
    schedule:
      interval: weekly
    groups:
      # Each major update gets a pull request of its own.
      npm:
        patterns: ['*']
        update-types: [minor, patch]
      npm-security:
        applies-to: security-updates
        patterns: ['*']

  - package-ecosystem: github-actions
    directory: /
    schedule:
      interval: weekly
    groups:
      actions:
        patterns: ['*']
