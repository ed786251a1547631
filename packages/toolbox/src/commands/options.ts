import { type FieldSchema, field } from '@polyverb/lib-field';

const flag = (description: string, flags?: string): FieldSchema<boolean> =>
  field.boolean().describe(description).meta({ flags, negative: false });

/** The options that several commands share. */
export const options: Record<'global' | 'yes' | 'allowScripts' | 'link', FieldSchema<boolean>> = {
  global: flag("Use your own folder, in place of the project's", 'g'),
  yes: flag('Agree to install, from the @cli4ai scope on npm if need be', 'y'),
  allowScripts: flag('Run the install scripts of tools and of their dependencies'),
  link: flag('Use the folder where it is, so that changes to it take effect'),
};
