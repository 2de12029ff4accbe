import { FIGURES, isFigureId } from '@/figures/catalogue';
import { phrase, type Text } from '@/i18n/text';
import type { Question } from '../../questions';
import type { FigureSet } from '../rows/figure-set';
import { nameOfPiece } from './piece-name';
import { severalVersions } from './shares';

export interface MergedFigures {
  question?: Question;
  notes: Text[];
}

const knownIn = ({ values }: FigureSet) => Object.keys(values).filter((id) => !Number.isNaN(values[id]));

function differing(a: FigureSet, b: FigureSet): string[] {
  const slackOf = (id: string) => (isFigureId(id) && FIGURES[id].unit === 'czk' ? Math.max(a.grain, b.grain) : 0);
  return knownIn(a).filter((id) => Math.abs((a.values[id] ?? NaN) - (b.values[id] ?? NaN)) > slackOf(id));
}

/**
 * Leaves each figure of one town and period in the one set that gives it best: the fuller, then the finer.
 * Two tables of much the same figures that disagree are two versions.
 */
export function mergeFigures(sets: FigureSet[]): MergedFigures {
  const ranked = sets.toSorted((a, b) => knownIn(b).length - knownIn(a).length || a.grain - b.grain);
  const merged: MergedFigures = { notes: [] };
  ranked.forEach((set, at) => {
    for (const better of ranked.slice(0, at)) {
      const [differs] = differing(set, better);
      const shared = knownIn(set).filter((id) => knownIn(better).includes(id));
      const isVersion = shared.length * 2 > knownIn(better).length;
      if (differs && isVersion) merged.question ??= severalVersions([better.piece, set.piece]);
      else if (differs && isFigureId(differs)) merged.notes.push(disagreement(set, better, FIGURES[differs].name));
      for (const id of shared) {
        if (!differs && set.grain < better.grain) better.values[id] = set.values[id] ?? NaN;
        delete set.values[id];
      }
    }
  });
  return merged;
}

const disagreement = (set: FigureSet, better: FigureSet, name: Text) =>
  phrase(
    'Údaj „{name}“ je v souboru dvakrát a liší se. Platí úplnější tabulka ({better}), ne {other}.',
    'The figure “{name}” is in the file twice, and differs. The fuller table holds ({better}), not {other}.',
    { name, better: nameOfPiece(better.piece), other: nameOfPiece(set.piece) },
  );
