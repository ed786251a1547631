import type {} from 'polyverb/zod';
import * as z from 'zod';

z.int().meta({ flags: 'p', env: ['PORT'], defaultText: 'a free one', mine: 1 });

// @ts-expect-error Our keys have their types.
z.string().meta({ secret: 'yes' });
