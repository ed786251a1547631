version: 1
name: release
description: Test, raise the version, commit, tag and push
vars:
  bump: { default: patch, description: "major, minor or patch" }
cwd: "{{project}}"
steps:
  - id: clean
    type: exec
    cmd: sh
    args:
      [
        -c,
        'test -z "$(git status --porcelain)" || { echo "Commit your changes first." >&2; exit 1; }',
      ]
  - { id: before, type: exec, cmd: git, args: [rev-parse, HEAD], capture: line }
  - { id: test, type: exec, cmd: npm, args: [test] }
  - {
      id: bump,
      type: exec,
      cmd: npm,
      args: [version, "{{vars.bump}}", --no-git-tag-version, --silent],
      capture: line,
    }
  - {
      id: commit,
      type: exec,
      cmd: git,
      args: [commit, --all, --message, "Release {{steps.bump.stdout}}"],
    }
  - { id: tag, type: exec, cmd: git, args: [tag, "{{steps.bump.stdout}}"] }
  - {
      id: push,
      type: exec,
      cmd: git,
      args: [push, --quiet, --atomic, origin, HEAD, "{{steps.bump.stdout}}"],
    }
finally:
  - id: untag
    if: "{{run.status}} == failed && {{steps.tag.status}} == success"
    type: exec
    cmd: git
    args: [tag, --delete, "{{steps.bump.stdout}}"]
  - id: undo
    description: The folder was clean, so this drops only what the release changed
    if: "{{run.status}} == failed && {{steps.bump.status}} != skipped"
    type: exec
    cmd: git
    args: [reset, --hard, "{{steps.before.stdout}}"]
result: "Released {{steps.bump.stdout}}"
