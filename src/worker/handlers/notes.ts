import { NO_CHOICES, type DeckChoices } from '@/analysis/deck-choices';
import type { Plan } from '@/analysis/outlook/plan';
import type { FigureId } from '@/figures/catalogue';
import type { PickedOrganisations } from '@/figures/ledger';
import type { Ico } from '@/statements/identity';
import { OWN_SPACE } from '@/statements/import-record';
import type { Library } from '@/storage/library';
import { mergeEdit } from '@/storage/merge-edit';
import { noteKey, type SavedGroup } from '@/storage/notes';
import { removeNote, type Ticket } from '../removals';

/** An undefined value reverts the figure to what the files give. */
export function typeFigures(
  library: Library,
  space: string,
  ico: Ico,
  year: number,
  values: Partial<Record<FigureId, number | undefined>>,
): Promise<void> {
  return library.editNote('typed', space, [ico], (typed = { years: {} }) => {
    const merged = Object.fromEntries(
      Object.entries({ ...typed.years[year], ...values }).filter(([, value]) => Number.isFinite(value)),
    );
    const years = Object.fromEntries(
      Object.entries({ ...typed.years, [year]: merged }).filter(([, inYear]) => Object.keys(inYear).length > 0),
    );
    return typed.name !== undefined || Object.keys(years).length > 0 ? { ...typed, years } : undefined;
  });
}

export async function forgetFigure(
  library: Library,
  space: string,
  ico: Ico,
  year: number,
  id: FigureId,
): Promise<Ticket> {
  const value = library.note('typed', space, ico)?.years[year]?.[id];
  await typeFigures(library, space, ico, year, { [id]: undefined });
  const forgotten = { years: { [year]: { [id]: value } } };
  return { notes: new Map(value === undefined ? [] : [[noteKey('typed', space, ico), forgotten]]) };
}

/** Starts a town that has no file. What was typed for it before is kept. */
export const addTown = (library: Library, ico: Ico, name: string): Promise<void> =>
  library.editNote('typed', OWN_SPACE, [ico], (typed) => ({ years: {}, ...typed, name }));

export const forgetTyped = (library: Library, space: string, ico: Ico): Promise<Ticket> =>
  removeNote(library, noteKey('typed', space, ico));

/** The register alone decides again. */
export const forgetOrganisations = (library: Library, space: string, ico: Ico): Promise<Ticket> =>
  removeNote(library, noteKey('organisations', space, ico));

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
  const { entities } = library.ledger(space);
  const entity = entities.get(body);
  const hasBudget = entity?.entries.some(({ table }) => table.kind === 'budget');
  if (isCounted && (body === ico || entity?.registered || hasBudget)) return false;
  const isRegistered = entities.get(ico)?.founded?.some((each) => each.ico === body) ?? false;
  const updated = (icos: Ico[], holds: boolean) => [...icos.filter((each) => each !== body), ...(holds ? [body] : [])];
  await library.editNote('organisations', space, [ico], (earlier) => {
    const added = updated(earlier?.added ?? [], isCounted && !isRegistered);
    const removed = updated(earlier?.removed ?? [], !isCounted && isRegistered);
    // Unticking the last one is no statement that the town has none.
    return added.length + removed.length > 0 ? { added, removed } : undefined;
  });
  return true;
}

export const saveGroup = (library: Library, space: string, id: string, group: SavedGroup): Promise<void> =>
  library.setNote('group', space, [id], group);

export const deleteGroup = (library: Library, space: string, id: string): Promise<Ticket> =>
  removeNote(library, noteKey('group', space, id));

export const plans = (library: Library, space: string, ico: Ico): Plan[] =>
  library.notesUnder('plan', space, ico).map(([, plan]) => plan);

/** Given the plan as it was `before`, only what differs from that is saved. */
export const savePlan = (
  library: Library,
  space: string,
  ico: Ico,
  id: string,
  plan: Plan | undefined,
  before?: Plan,
): Promise<void> =>
  library.editNote('plan', space, [ico, id], (current) => plan && mergeEdit(before ?? current, plan, current));

export const deck = (library: Library, space: string, ico: Ico): { choices?: DeckChoices } => ({
  choices: library.note('deck', space, ico),
});

/** Only what differs from `before` is saved. */
export const saveDeck = (
  library: Library,
  space: string,
  ico: Ico,
  choices: DeckChoices | undefined,
  before = NO_CHOICES,
): Promise<void> => library.editNote('deck', space, [ico], (current) => choices && mergeDeck(before, choices, current));

/** Brings back choices that were reset, beneath those made since. */
export const restoreDeck = (library: Library, space: string, ico: Ico, earlier: DeckChoices): Promise<void> =>
  library.editNote('deck', space, [ico], (current = NO_CHOICES) => mergeDeck(NO_CHOICES, current, earlier));

/** The hidden slides are a set, and are merged one by one. */
function mergeDeck(before: DeckChoices, edited: DeckChoices, current = NO_CHOICES): DeckChoices {
  const shown = before.hidden.filter((id) => !edited.hidden.includes(id));
  const newlyHidden = edited.hidden.filter((id) => !before.hidden.includes(id));
  const hidden = [...new Set([...current.hidden, ...newlyHidden])].filter((id) => !shown.includes(id));
  return { ...mergeEdit(before, edited, current), hidden };
}
