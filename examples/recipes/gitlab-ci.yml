api-compat:
  image: node:24
  rules:
    - if: $CI_PIPELINE_SOURCE == "merge_request_event"
  before_script:
    - npm install --global 'github:org/api-compat#v1'
  script:
    - git fetch --quiet --tags --depth=1000000 origin "$CI_COMMIT_SHA"
    - TARGET="${CI_MERGE_REQUEST_TARGET_BRANCH_SHA:-$CI_MERGE_REQUEST_DIFF_BASE_SHA}"
    - api-compat --target "$TARGET" --output api-compat.xml || true
    - api-compat --target "$TARGET"
  artifacts:
    when: always
    reports:
      junit: api-compat.xml
