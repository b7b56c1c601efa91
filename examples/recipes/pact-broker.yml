name: API with pacts
on:
  pull_request:
    types: [opened, synchronize, reopened, edited, labeled, unlabeled]
permissions: { contents: read, pull-requests: write, checks: write }
jobs:
  api:
    runs-on: ubuntu-latest
    steps:
      - uses: actions/checkout@v7
      - shell: bash
        run: |
          broker() { curl --fail --silent --show-error --oauth2-bearer "$TOKEN" -H 'Accept: application/hal+json' "$@"; }
          broker "$BROKER/pacts/provider/depot/for-verification" -H 'Content-Type: application/json' \
            --data '{"consumerVersionSelectors": [{"mainBranch": true}, {"deployedOrReleased": true}]}' |
            jq -r '._embedded.pacts[]._links.self.href' |
            while read -r url; do broker "$url" --create-dirs --output "pacts/$((++count)).json"; done
        env:
          BROKER: https://pacts.example.com
          TOKEN: ${{ secrets.PACT_BROKER_TOKEN }}
      - uses: org/api-compat@v1
        with:
          consumers: pacts/*.json
