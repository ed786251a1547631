import { unescape as percentDecoded } from 'node:querystring';
import { quote } from '@polyverb/contracts';
import { fetchFailed } from './failure.ts';

const VERSION_TAG = /^refs\/tags\/.*?(\d+\.\d+\.\d+(?:[-+].+)?)$/;

/** The commit of each ref. An annotated tag is listed twice, and its commit comes last. */
function commitsOf(listing: string): Map<string, string> {
  const lines = listing.matchAll(/^(\w+) (\S+?)(?:\^\{\})?$/gm);
  return new Map([...lines].map(([, commit = '', ref = '']) => [ref, commit]));
}

/**
 * The commit that npm takes for `#semver:RANGE`: the version at `latest`, or else at the default
 * branch, if that fits, and otherwise the highest that does. `listing` is from `git show-ref`.
 */
export async function commitInRange(
  url: string,
  written: string,
  listing: string,
): Promise<string> {
  const { default: semver } = await import('semver');
  const range = percentDecoded(written);
  if (semver.validRange(range, true) === null) {
    throw fetchFailed(
      url,
      `${quote(range)} is no range of versions`,
      'Write it like #semver:^1.2.',
    );
  }
  const commits = commitsOf(listing);
  const releases = [...commits]
    .flatMap(([ref, commit]) => {
      const version = semver.clean(VERSION_TAG.exec(ref)?.[1] ?? '', true);
      return version ? [{ version, commit }] : [];
    })
    .sort((a, b) => semver.rcompare(a.version, b.version));
  const latest =
    commits.get('refs/tags/latest') ?? commits.get('refs/heads/latest') ?? commits.get('HEAD');
  const fitting = releases.filter(({ version }) => semver.satisfies(version, range, true));
  const chosen = fitting.find(({ commit }) => commit === latest) ?? fitting[0];
  if (chosen) return chosen.commit;
  const newest = releases.slice(0, 5).map(({ version }) => version);
  throw fetchFailed(
    url,
    `it has no tag of a version that fits ${quote(range)}`,
    newest.length > 0
      ? `Its newest versions are ${newest.join(', ')}.`
      : 'Name a branch or a commit after "#", or tag a version such as v1.0.0.',
  );
}
