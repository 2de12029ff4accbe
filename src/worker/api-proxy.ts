import type { Api, Call } from './api';

const namespace = <Member>(member: (name: string) => Member) =>
  new Proxy({}, { get: (_, name) => member(String(name)) });

/** `api.town.overview(scope)` becomes `call('town', 'overview', scope)`. */
export const apiOver = (call: Call): Api =>
  namespace((group) =>
    namespace(
      (name) =>
        (...args: unknown[]) =>
          call(group, name, ...args),
    ),
  ) as Api;

export const answerKey = (group: string, name: string, args: unknown[]): string => JSON.stringify([group, name, args]);
