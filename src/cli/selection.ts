// Which towns a pack or a site is made for.
import { districtName, regionName, regionOf } from '@/analysis/districts';
import type { Ledger, Entity } from '@/figures/ledger';
import { fold } from '@/i18n/text';
import { icoLabel, type Ico } from '@/statements/identity';
import { failureOf, icoOption, UsageError } from './options';

export const SELECTION_FLAGS = {
  ico: { type: 'string', multiple: true },
  district: { type: 'string', multiple: true },
  region: { type: 'string', multiple: true },
} as const;

export interface Selection {
  ico: Ico[];
  district: string[];
  region: string[];
}

const AREAS = {
  district: { codeOf: (town: Entity) => town.district, nameOf: districtName },
  region: { codeOf: (town: Entity) => regionOf(town.district), nameOf: regionName },
};
type Area = keyof typeof AREAS;

function listOption(flag: string, values: string[] = []): string[] {
  const words = values.flatMap((value) => value.split(',')).map((word) => word.trim());
  if (words.includes('')) throw new UsageError(`--${flag} has an empty entry`);
  return words;
}

/** Nothing stands for all towns. */
export function selectionOf(values: Partial<Record<keyof Selection, string[]>>): Selection | undefined {
  if (!values.ico && !values.district && !values.region) return undefined;
  return {
    ico: listOption('ico', values.ico).map((word) => icoOption('ico', word)),
    district: listOption('district', values.district),
    region: listOption('region', values.region),
  };
}

const plainName = (name: string) => fold(name).replace(/^(kraj|okres) | kraj$/, '');

function townsOfArea(towns: Entity[], area: Area, word: string): Entity[] {
  const { codeOf, nameOf } = AREAS[area];
  const isMeant = (code: string | undefined) => code && [code, nameOf(code)].map(plainName).includes(plainName(word));
  return towns.filter((town) => isMeant(codeOf(town)));
}

function noSuchArea(towns: Entity[], area: Area, word: string): string {
  const { codeOf, nameOf } = AREAS[area];
  const codes = [...new Set(towns.flatMap((town) => codeOf(town) ?? []))].sort();
  const hint =
    codes.length > 0
      ? `It has: ${codes.map((code) => `${nameOf(code)} (${code})`).join(', ')}.`
      : 'Add the register of units, which says where towns lie.';
  return `The data has no ${area} "${word}". ${hint}`;
}

/** Every town that any of the flags names. */
export function selectedTowns(ledger: Ledger, selection: Selection): Ico[] {
  const towns = ledger.towns();
  const chosen = [...selection.ico];
  const faults = selection.ico
    .filter((ico) => !towns.some((town) => town.ico === ico))
    .map((ico) => `The data has no figures of a town with IČO ${icoLabel(ico)}.`);
  for (const area of ['district', 'region'] as const)
    for (const word of selection[area]) {
      const found = townsOfArea(towns, area, word);
      if (found.length === 0) faults.push(noSuchArea(towns, area, word));
      chosen.push(...found.map(({ ico }) => ico));
    }
  if (faults.length > 0) throw failureOf('Nothing was written.', faults);
  return [...new Set(chosen)];
}
