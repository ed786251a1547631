import { escapeText } from '../line/quoting.ts';

/** The script for zsh. It can be sourced, or saved as `_name` in a folder of `$fpath`. */
export function zsh(name: string, id: string): string {
  const program = escapeText(name, undefined, 'bash');
  return `#compdef ${program}

${id}() {
  local program=${program} spacing value entry result=1
  local MATCH MBEGIN MEND
  local -a match mbegin mend fields whole whole_entries partial partial_entries
  [[ $words[1] == */* ]] && program=\${\${(Q)words[1]}/#\\~\\//$HOME/}
  if [[ $program =~ '^[$][{]?([[:alpha:]_][[:alnum:]_]*)[}]?(/.*)$' ]]; then
    program=\${(P)match[1]}$match[2]
  fi
  fields=("\${(@0)$("$program" --__complete=zsh \\
    --line="\${(j: :)words[1,CURRENT-1]} $QIPREFIX$PREFIX" </dev/null 2>/dev/null; print -n .)}")
  (( $#fields > 3 )) || return 1

  for spacing value entry in "\${(@)fields[4,-2]}"; do
    if [[ $spacing == space ]]; then
      whole+=("$value") whole_entries+=("$entry")
    else
      partial+=("$value") partial_entries+=("$entry")
    fi
  done
  [[ -n $fields[2] ]] && compset -p $#fields[2]
  (( $#whole )) && _describe -t values value whole_entries whole && result=0
  (( $#partial )) && _describe -t values value partial_entries partial -S '' && result=0
  case $fields[3] in
    file) _files && result=0 ;;
    directory) _files -/ && result=0 ;;
  esac
  return result
}

if [[ $zsh_eval_context[-1] == loadautofunc ]]; then
  ${id} "$@"
else
  (( $+functions[compdef] )) || { autoload -Uz compinit && compinit }
  compdef ${id} ${program}
fi`;
}
