// What MDN's compatibility data says of the oldest browsers that we support.
import { createRequire } from 'node:module';
import { OLDEST_BROWSERS } from '../../../scripts/browsers.js';

export const compat = createRequire(import.meta.url)('@mdn/browser-compat-data');

const versionOf = (added) => (typeof added === 'string' ? Number(added.replace('≤', '')) || Infinity : Infinity);

/** The first version that has the feature under its own name, with no flag. */
export function firstVersion(feature, browser) {
  const plain = [feature.__compat.support[browser]]
    .flat()
    .filter((each) => each && !each.flags && !each.prefix && !each.alternative_name);
  const isStillThere = plain.some((each) => !each.version_removed);
  return isStillThere ? Math.min(...plain.map((each) => versionOf(each.version_added))) : Infinity;
}

export const lackingIn = (feature) =>
  Object.keys(OLDEST_BROWSERS).filter((browser) => firstVersion(feature, browser) > OLDEST_BROWSERS[browser]);

/** `[owner, member]` for all that Chrome gained after our oldest, in the language and the platform. */
function newerThanOldestChrome() {
  const isNewer = (feature) => {
    const version = feature.__compat && firstVersion(feature, 'chrome');
    return version > OLDEST_BROWSERS.chrome && version < Infinity;
  };
  return Object.entries({ ...compat.api, ...compat.javascript.builtins }).flatMap(([owner, members]) => {
    if (isNewer(members)) return [[owner]];
    const newer = Object.keys(members).filter((member) => member !== '__compat' && isNewer(members[member]));
    return newer.map((member) => [owner, member]);
  });
}

function remove(features) {
  const typedArray = Object.getPrototypeOf(Uint8Array);
  const iteratorMethods = Object.getPrototypeOf(Object.getPrototypeOf([][Symbol.iterator]()));
  for (const name of Object.getOwnPropertyNames(iteratorMethods)) delete iteratorMethods[name];
  delete globalThis.Iterator;
  for (const [name, member] of features) {
    const owner = name === 'TypedArray' ? typedArray : globalThis[name];
    if (member === undefined) delete globalThis[name];
    if (member === undefined || !owner || member === name) continue;
    const key = member.startsWith('@@') ? Symbol[member.slice(2)] : member.replace(/_static$/, '');
    if (!member.endsWith('_static')) Reflect.deleteProperty(owner.prototype ?? {}, key);
    Reflect.deleteProperty(owner, key);
  }
  // A worker that the page makes from text gets the same treatment.
  const source = `(${remove})(${JSON.stringify(features)});`;
  globalThis.Blob = new Proxy(Blob, {
    construct: (Original, [parts, options], target) =>
      Reflect.construct(Original, [/javascript/.test(options?.type) ? [source, ...parts] : parts, options], target),
  });
  globalThis.isLikeOldestChrome = !('toSorted' in []) && !('withResolvers' in Promise) && !('Iterator' in globalThis);
}

/** A script that takes those features out of a page or a worker. */
export const asOldestChrome = () => `(${remove})(${JSON.stringify(newerThanOldestChrome())});`;
