// As much of Vitest's interface as the mutated tests use, over Mocha's runner and Vitest's own matchers.
import { readFileSync } from 'node:fs';
import { mock } from 'node:test';
import { format } from 'node:util';
import { GLOBAL_EXPECT, JestAsymmetricMatchers, JestChaiExpect, JestExtend, setState } from '@vitest/expect';
import * as chai from 'chai';

for (const plugin of [JestExtend, JestChaiExpect, JestAsymmetricMatchers]) chai.use(plugin);
chai.Assertion.addMethod('toMatchFileSnapshot', function (path) {
  chai.assert(this._obj === readFileSync(`test/views/${path}`, 'utf8'), `Differs from ${path}`);
});

export const expect = Object.assign((value, message) => chai.expect(value, message), chai.expect);
globalThis[GLOBAL_EXPECT] = expect;
setState({}, expect);

/** Stryker picks tests by title, so each case's must be its own. */
const each = (define) => (cases) => (title, run) =>
  cases.forEach((row, at) =>
    define(`${format(title, [row].flat()[0]).split('\n')[0]} #${at}`, () => run(...[row].flat())),
  );

export const test = Object.assign((title, run) => globalThis.it(title, () => run()), {
  each: each((...args) => globalThis.it(...args)),
  skipIf: (isSkipped) => (isSkipped ? () => undefined : test),
});
export const describe = Object.assign((...args) => globalThis.describe(...args), {
  each: each((...args) => globalThis.describe(...args)),
});
export const beforeAll = (run) => globalThis.before(() => run());
export const afterAll = (run) => globalThis.after(() => run());

export const vi = {
  setSystemTime: (date) => mock.timers.enable({ apis: ['Date'], now: new Date(date) }),
  useRealTimers: () => mock.timers.reset(),
};
