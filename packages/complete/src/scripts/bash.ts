import { escapeText } from '../line/quoting.ts';

/** The script for bash 3.2 and later. It needs no bash-completion package. */
export function bash(name: string, id: string): string {
  const program = escapeText(name, undefined, 'bash');
  return `${id}() {
  local program=${program} field fields=()
  local variable='^"?\\$\\{?([[:alpha:]_][[:alnum:]_]*)\\}?"?(/.*)$'
  case $1 in
    '~/'*) program=$HOME/\${1#*/} ;;
    */*) program=$1 ;;
  esac
  if [[ $1 =~ $variable ]]; then
    variable=\${BASH_REMATCH[1]}
    program=\${!variable-}\${BASH_REMATCH[2]}
  fi
  while IFS= read -r -d '' field; do fields+=("$field"); done < <(
    "$program" --__complete=bash --line="\${COMP_LINE:0:COMP_POINT}" --word="$2" \\
      --action="\${COMP_TYPE-}" </dev/null 2>/dev/null
  )
  COMPREPLY=("\${fields[@]:2}")
  if [[ \${fields[1]-} == nospace ]]; then compopt -o nospace 2>/dev/null; fi
  return 0
}

if type compopt >/dev/null 2>&1; then
  complete -F ${id} -- ${program}
else
  complete -o nospace -F ${id} -- ${program}
fi`;
}
