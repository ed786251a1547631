import { printable } from '@polyverb/lib-text';
import type { DirlintConfig } from '../schema/types.ts';

/** A config as its file holds it. An entry that has only a type takes one line. */
export async function configText(config: DirlintConfig, format: 'json' | 'yaml'): Promise<string> {
  if (format === 'json') {
    const json = JSON.stringify(config, null, 2);
    return `${printable(json.replace(/\{\n\s*("type": "\w+")\n\s*\}/g, '{ $1 }'))}\n`;
  }
  const { Document, isScalar, visit } = await import('yaml');
  const document = new Document(config);
  visit(document, {
    Map(_key, map) {
      map.flow = isScalar(map.get('type', true)) && map.items.length === 1;
    },
    Scalar(_key, scalar) {
      // Only in double quotes can a control character be spelled out. A bare `<<` would merge.
      if (/^<<$|[^ -~]/.test(String(scalar.value))) scalar.type = 'QUOTE_DOUBLE';
    },
  });
  return printable(document.toString({ lineWidth: 0, doubleQuotedAsJSON: true }));
}
