import { powershellQuote } from '../line/quoting.ts';

/** The script for PowerShell. */
export function powershell(name: string): string {
  const program = powershellQuote(name);
  return `Register-ArgumentCompleter -Native -CommandName ${program} -ScriptBlock {
  param($word, $command, $cursor)
  $length = $cursor - $command.Extent.StartOffset
  $line = $command.Extent.Text.PadRight($length).Substring(0, $length)
  $encoded = [Convert]::ToBase64String([Text.Encoding]::UTF8.GetBytes($line))
  $program = $command.GetCommandName()
  $reply = & $program '--__complete=powershell' '--line' $encoded 2>$null |
    Where-Object { $_.StartsWith('{"results":') } | ConvertFrom-Json
  # Without any result, PowerShell would offer files.
  if (-not $reply.results) { return '' }
  foreach ($result in $reply.results) {
    [Management.Automation.CompletionResult]::new($result.text, $result.label, 'ParameterValue', $result.tip)
  }
}`;
}
