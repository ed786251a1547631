version: 1
name: fetch
description: Download every report that an API lists
vars:
  url: { required: true, description: "The API's address" }
cwd: "{{project}}"
steps:
  - id: list
    type: exec
    cmd: curl
    args: [-fsS, --header, "@-", --url, "{{vars.url}}/reports"]
    # Other users of a machine can see a program's arguments, so the token goes through stdin.
    stdin: &token "Authorization: Bearer {{secrets.API_TOKEN}}"
    capture: json
    timeout: 30s
  - id: download
    forEach: "{{steps.list.json}}"
    concurrency: 4
    type: exec
    cmd: curl
    args:
      [
        -fsS,
        --header,
        "@-",
        --create-dirs,
        --output-dir,
        reports,
        --remote-name,
        --url,
        "{{vars.url}}/reports/{{item}}",
      ]
    stdin: *token
    timeout: 5m
    retry: { attempts: 5, delay: 200ms, backoff: 2, maxDelay: 10s }
result: 'Fetched {{steps.list.json | join(", ")}}'
