# yaml-language-server: $schema=packages/dirlint/dirlint.schema.json
version: 1
gitignore: true
ignore: [node_modules, dist, fixtures]
schema:
  README.md: { type: file }
  LICENSE: { type: file }
  docs:
    type: directory
    children:
      "*.md": { type: file, validate: "/^# /" }
  examples:
    type: directory
    children:
      "*":
        type: directory
        children:
          package.json: { type: file, validate: '/"private": true/' }
          src: { type: directory }
  packages:
    type: directory
    strict: true
    children:
      "/^[a-z]+(-[a-z]+)*$/":
        type: directory
        strict: true
        children:
          package.json: { type: file, validate: json }
          README.md: { type: file, validate: "/^# /" }
          CHANGELOG.md: { type: file, required: false }
          SKILL.md: { type: file, required: false }
          LICENSE: { type: file, required: false }
          tsdown.config.ts: { type: file, required: false }
          bin.js: { type: file, required: false }
          "*.schema.json": { type: file, required: false, validate: json }
          src: &source
            type: directory
            strict: true
            children:
              index.ts: { type: file }
              '**//^[a-z\d]+(-[a-z\d]+)*(\.test|\.test-d|\.d)?\.tsx?$/': { type: file }
              # A file is named for the one thing that it holds.
              '**//^(utils?|helpers?|misc)(\.|$)/': { forbidden: true }
          test: { type: directory, required: false }
  libs:
    type: directory
    strict: true
    children:
      "/^[a-z]+$/":
        type: directory
        strict: true
        children:
          package.json: { type: file, validate: '/"private": true/' }
          src: *source
          test: { type: directory, required: false }
