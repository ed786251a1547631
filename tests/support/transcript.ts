/** The commands of a transcript, each with the output that it shows. */
export function exchangesOf(transcript) {
  return transcript
    .split(/^\$ /m)
    .slice(1)
    .map((exchange) => {
      const [, command, output] = /^((?:.*\\\n)*.*)\n([\s\S]*)$/.exec(exchange);
      return { command, output: output.trimEnd() };
    });
}

/** Whether output is what a transcript shows, where `...` stands for anything. */
export function matches(shown, actual) {
  const parts = shown.split('...').map((part) => part.replace(/[\\^$.*+?()[\]{}|]/g, '\\$&'));
  return new RegExp(`^${parts.join('[\\s\\S]*')}$`).test(actual);
}
