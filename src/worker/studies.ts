import { rulebookFor, type Settings } from '@/analysis/national';
import { choosePeers } from '@/analysis/peers';
import { Study } from '@/analysis/study';
import type { Ledger } from '@/figures/ledger';
import type { Rulebook } from '@/methods/rulebook';
import type { Library } from '@/storage/library';
import { findTown, groupsOf, type Scope } from './scope';

const MOST_KEPT = 3;

/** Keeps the last few results of a kind until the ledger changes. */
export function recent<Value>(ledger: Ledger, kind: string, key: unknown, compute: () => Value): Value {
  const kept = ledger.remember(kind, () => new Map<string, Value>());
  const id = JSON.stringify(key);
  const value = kept.get(id) ?? compute();
  kept.delete(id);
  kept.set(id, value);
  if (kept.size > MOST_KEPT) kept.delete(kept.keys().next().value ?? id);
  return value;
}

export async function rulebookIn(library: Library, space: string, settings: Settings): Promise<Rulebook> {
  if (settings.benchmark === 'national') await library.ensure(space, { years: library.pack?.manifest.years });
  return rulebookFor(library.ledger(space), settings, library.ruleSets(space));
}

export async function studyOf(library: Library, scope: Scope): Promise<{ study: Study; space: string }> {
  const locate = () => {
    const found = findTown(library, scope);
    if (!found) throw new Error(`No data for IČO ${scope.ico}`);
    const ledger = library.ledger(found.space);
    return { ...found, ledger, ...choosePeers(ledger, found.town, groupsOf(library, found.space), scope.peers) };
  };
  const wanted = locate();
  await library.ensure(wanted.space, {
    towns: [wanted.town, ...wanted.peers].map(({ ico }) => ico),
    inView: scope.ico,
  });
  const rulebook = await rulebookIn(library, wanted.space, scope.settings);

  // The data may have changed while the pack was being fetched.
  const { ledger, town, peers, option, space } = library.ledger(wanted.space) === wanted.ledger ? wanted : locate();
  const key = [scope, option.name, peers.map(({ ico }) => ico)];
  return {
    space,
    study: recent(
      ledger,
      'studies',
      key,
      () => new Study({ ledger, town, peers, peersName: option.name, rulebook, from: scope.from, to: scope.to }),
    ),
  };
}
