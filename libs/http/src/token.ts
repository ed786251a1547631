import { definitionError } from '@polyverb/contracts';
import { refusal } from './refusal.ts';

/** Its time depends on the length of `given` alone, so it tells nothing of `expected`. */
function sameText(given: string, expected: string): boolean {
  let difference = given.length ^ expected.length;
  for (let index = 0; index < given.length; index++) {
    difference |= given.charCodeAt(index) ^ expected.charCodeAt(index % expected.length);
  }
  return difference === 0;
}

/** Makes the check of a request's bearer token. */
export function tokenCheck(token: string): (request: Request) => void {
  if (!/^[!-~]+$/.test(token)) {
    throw definitionError('the token must be one or more ASCII characters, with no space in it');
  }
  return (request) => {
    const given = /^bearer +(.+)$/i.exec(request.headers.get('authorization') ?? '')?.[1];
    if (given !== undefined && sameText(given, token)) return;
    throw refusal(
      401,
      'unauthorized',
      given === undefined ? 'this server needs a token' : 'the token is wrong',
      'Send the header "Authorization: Bearer <token>".',
    );
  };
}
