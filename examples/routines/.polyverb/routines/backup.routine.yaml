version: 1
name: backup
description: Pack a folder into a dated archive in ~/backups, and keep the newest ones
vars:
  folder: { default: data, description: "What to pack, from the project's root" }
  keep: { default: 7, description: How many archives to keep }
env:
  NAME: '{{env.BACKUP_NAME | default("data")}}'
cwd: ~/backups
steps:
  - { id: place, type: exec, cmd: mkdir, args: [-p, backups], cwd: ~/ }
  - { id: day, type: exec, cmd: date, args: ["+%F"] }
  - { id: name, type: set, vars: { archive: "{{env.NAME}}-{{steps.day.stdout | trim}}.tgz" } }
  - id: pack
    type: exec
    cmd: tar
    args: [czf, "{{env.NAME}}.part", -C, "{{project}}", --, "{{vars.folder}}"]
    timeout: 1h
    gracePeriod: 10s
  - { id: finish, type: exec, cmd: mv, args: [--, "{{env.NAME}}.part", "{{vars.archive}}"] }
  - id: old
    type: exec
    cmd: sh
    args: [-c, 'ls -r -- "$NAME"-????-??-??.tgz | awk -v keep="$KEEP" "NR > 1 && NR > keep"']
    env: { KEEP: "{{vars.keep}}" }
    capture: lines
  - { id: prune, type: exec, cmd: rm, args: [--, "{{item}}"], forEach: "{{steps.old.json}}" }
finally:
  - { id: tidy, type: exec, cmd: rm, args: [-f, --, "{{env.NAME}}.part"] }
  - id: log
    type: exec
    cmd: tee
    args: [-a, backup.log]
    stdin: "{{steps.day.stdout | trim}} {{run.status}}: {{run.error | default('all is well')}}\n"
result: { archive: "{{vars.archive}}", removed: "{{steps.old.json}}" }
