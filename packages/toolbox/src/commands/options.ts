import type { FieldMeta } from '@polyverb/contracts';
import { type FieldSchema, field } from '@polyverb/lib-field';

const flag = (description: string, flags?: string): FieldSchema<boolean> =>
  field.boolean().describe(description).meta({ flags, negative: false });

/** The options that several commands share. */
export const options: Record<
  'global' | 'yes' | 'allowScripts' | 'link' | 'inspect',
  FieldSchema<boolean>
> = {
  global: flag("Use your own folder, in place of the project's", 'g'),
  yes: flag('Agree to install, from the @cli4ai scope on npm if need be', 'y'),
  allowScripts: flag('Run the install scripts of tools and of their dependencies'),
  link: flag('Use the folder where it is, so that changes to it take effect'),
  inspect: flag('Run a package that has no manifest, to learn its commands from commander'),
};

type Text = FieldSchema<string | undefined>;
type Texts = FieldSchema<readonly string[] | undefined, string[] | undefined>;

const about = (placeholder: string, description: string): FieldMeta => ({
  placeholder,
  description,
  group: 'Importing',
});
const text = (meta: FieldMeta): Text => field.string().optional().meta(meta);
const texts = (meta: FieldMeta): Texts =>
  field
    .array(field.string())
    .optional()
    .meta({ ...meta, bracketList: false });

/** The options of `add` that make a tool of what has no manifest. */
export const importOptions: Record<'mcp' | 'openapi' | 'name' | 'baseUrl', Text> &
  Record<'env' | 'header', Texts> = {
  mcp: text(about('server', 'An MCP server: a command line, or a URL')),
  openapi: text({
    ...about('document', 'An OpenAPI document: a file, or a URL'),
    complete: 'file',
  }),
  name: text(about('name', 'What to call a tool that has no manifest')),
  baseUrl: text(about('url', "Where the API's requests go, in place of the document's server")),
  env: texts(
    about('name', "A variable that the server's command needs, from the environment or the vault"),
  ),
  header: texts(
    about('header', `A header for the URL, such as 'Authorization: Bearer $\{API_TOKEN}'`),
  ),
};
