version: 1
name: finish
description: Finish every open task that has a tag
vars:
  tag: { required: true, description: The tag whose tasks are done }
steps:
  - id: open
    type: command
    command: list
    args: { tag: "{{vars.tag}}" }
  - id: close
    type: command
    command: done
    forEach: "{{steps.open.json}}"
    args: { id: "{{item.id}}" }
result:
  finished: "{{steps.close.json.length}}"
