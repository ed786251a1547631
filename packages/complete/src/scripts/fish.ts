import { escapeText } from '../line/quoting.ts';

/** The script for fish 3.1 and later. */
export function fish(name: string, id: string): string {
  const program = escapeText(name, undefined, 'repl');
  return `function ${id}_ask
    set -l program ${program}
    set -l typed (commandline -opc)[1]
    if string match -q -- '*/*' "$typed"; and not string match -q -- '*=*' "$typed"
        set program (string replace -r -- '^~/' "$HOME/" $typed)
        if set -l parts (string match -r -- '^\\{?\\$(\\w+)\\}?(/.*)$' $program)
            set -l variable $parts[2]
            set program "$$variable$parts[3]"
        end
    end
    type -q -- $program; or return
    set -l line (commandline -cp | string collect)
    $program --__complete=fish --line="$line" </dev/null 2>/dev/null
end

function ${id}_paths
    string match -q -- '*$*' (commandline -ct); and contains -- paths (${id}_ask | string split0)
end

function ${id}
    set -l fields (${id}_ask | string split0)
    set -e fields[1]
    for field in $fields
        string match -q -- '*'\\t'*' $field; and printf '%s\\0' $field
    end
end

complete -c ${program} -e
complete -c ${program} -n ${id}_paths -F
complete -c ${program} -f -k -a '(${id} | string split0)'`;
}
