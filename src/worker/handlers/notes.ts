import type { DeckChoices } from '@/analysis/deck-choices';
import type { Plan } from '@/analysis/outlook/plan';
import type { FigureId } from '@/figures/catalogue';
import type { PickedOrganisations } from '@/figures/ledger';
import type { Ico } from '@/statements/identity';
import { OWN_SPACE } from '@/statements/import-record';
import type { Library } from '@/storage/library';
import type { SavedGroup } from '@/storage/notes';

/** An undefined value reverts the figure to what the files give. */
export function typeFigures(
  library: Library,
  space: string,
  ico: Ico,
  year: number,
  values: Partial<Record<FigureId, number | undefined>>,
): Promise<void> {
  const typed = library.note('typed', space, ico) ?? { years: {} };
  const merged = Object.fromEntries(
    Object.entries({ ...typed.years[year], ...values }).filter(([, value]) => Number.isFinite(value)),
  );
  const years = Object.fromEntries(
    Object.entries({ ...typed.years, [year]: merged }).filter(([, inYear]) => Object.keys(inYear).length > 0),
  );
  return library.setNote(
    'typed',
    space,
    [ico],
    typed.name !== undefined || Object.keys(years).length > 0 ? { ...typed, years } : undefined,
  );
}

/** Starts a town that has no file. What was typed for it before is kept. */
export const addTown = (library: Library, ico: Ico, name: string): Promise<void> =>
  library.setNote('typed', OWN_SPACE, [ico], { years: {}, ...library.note('typed', OWN_SPACE, ico), name });

export const forgetTyped = (library: Library, space: string, ico: Ico): Promise<void> =>
  library.setNote('typed', space, [ico], undefined);

/** With nothing, the register alone decides again. */
export const pickOrganisations = (
  library: Library,
  space: string,
  ico: Ico,
  picked: PickedOrganisations | undefined,
): Promise<void> => library.setNote('organisations', space, [ico], picked);

/** Counts one organisation in or out, whatever the register says. False for a municipality, which is nobody's. */
export async function countOrganisation(
  library: Library,
  space: string,
  ico: Ico,
  body: Ico,
  isCounted: boolean,
): Promise<boolean> {
  const { units } = library.ledger(space);
  const unit = units.get(body);
  const hasBudget = unit?.entries.some(({ table }) => table.kind === 'budget');
  if (isCounted && (body === ico || unit?.registered || hasBudget)) return false;
  const { added = [], removed = [] } = library.note('organisations', space, ico) ?? {};
  const isRegistered = units.get(ico)?.founded?.some((each) => each.ico === body) ?? false;
  const updated = (icos: Ico[], holds: boolean) => [...icos.filter((each) => each !== body), ...(holds ? [body] : [])];
  const picked = {
    added: updated(added, isCounted && !isRegistered),
    removed: updated(removed, !isCounted && isRegistered),
  };
  // Unticking the last one is no statement that the town has none.
  await pickOrganisations(library, space, ico, picked.added.length + picked.removed.length > 0 ? picked : undefined);
  return true;
}

export const saveGroup = (library: Library, space: string, id: string, group: SavedGroup | undefined): Promise<void> =>
  library.setNote('group', space, [id], group);

export const plans = (library: Library, space: string, ico: Ico): Plan[] =>
  library.notesUnder('plan', space, ico).map(([, plan]) => plan);

export const savePlan = (
  library: Library,
  space: string,
  ico: Ico,
  id: string,
  plan: Plan | undefined,
): Promise<void> => library.setNote('plan', space, [ico, id], plan);

export const saveDeck = (library: Library, space: string, ico: Ico, choices: DeckChoices | undefined): Promise<void> =>
  library.setNote('deck', space, [ico], choices);
