import type { Facility, Purpose, RevenueKind, Service } from '@/analysis/budget/headings';
import type { Heading, Section } from '@/analysis/budget/tally';
import { text, type Text } from '@/i18n/text';

// Short enough to stand beside a bar on a slide.
const PURPOSES: Record<Purpose, Text> = {
  forests: text('Lesy a zemědělství', 'Forests and farming'),
  roads: text('Silnice a chodníky', 'Roads and pavements'),
  transit: text('Veřejná doprava', 'Public transport'),
  water: text('Vodovod a kanalizace', 'Water and sewers'),
  ponds: text('Rybníky a potoky', 'Ponds and streams'),
  economy: text('Cestovní ruch a podnikání', 'Tourism and business'),
  schools: text('Školy a školky', 'Schools and nurseries'),
  culture: text('Kultura a památky', 'Culture and heritage'),
  sport: text('Sport a volný čas', 'Sport and leisure'),
  health: text('Zdravotnictví', 'Health care'),
  housing: text('Byty a nebytové prostory', 'Flats and premises'),
  lighting: text('Veřejné osvětlení', 'Street lighting'),
  upkeep: text('Zeleň a technické služby', 'Greenery and upkeep'),
  utilities: text('Sítě, hřbitovy a plánování', 'Utilities and planning'),
  waste: text('Odpady', 'Waste'),
  nature: text('Ochrana přírody', 'Nature protection'),
  social: text('Sociální služby', 'Social services'),
  police: text('Policie a pořádek', 'Police and public order'),
  fire: text('Hasiči a krizové řízení', 'Fire and emergencies'),
  council: text('Zastupitelstvo a volby', 'Council and elections'),
  office: text('Úřad', 'The town office'),
  banking: text('Úroky a pojištění', 'Interest and insurance'),
  settlements: text('Daně a vratky dotací', 'Taxes and grants returned'),
  loansGiven: text('Poskytnuté půjčky', 'Loans given'),
  otherPurposes: text('Jiné účely', 'Other purposes'),
};

const REVENUE_KINDS: Record<RevenueKind, Text> = {
  sharedTaxes: text('Sdílené daně', 'Shared taxes'),
  ownIncomeTax: text('Daň z příjmů za obec', 'The town’s own tax'),
  propertyTax: text('Daň z nemovitých věcí', 'Property tax'),
  wasteFee: text('Poplatek za odpad', 'Waste fee'),
  visitorFee: text('Poplatek z pobytu', 'Visitors’ fee'),
  landfillFee: text('Poplatek za skládku', 'Landfill fee'),
  miningFee: text('Úhrady z těžby', 'Mining fees'),
  gambling: text('Daně z hazardu', 'Gambling taxes'),
  otherTaxes: text('Jiné poplatky', 'Other fees'),
  sales: text('Tržby za služby a zboží', 'Sales and charges'),
  rent: text('Pronájmy', 'Rent'),
  yields: text('Úroky a dividendy', 'Interest and dividends'),
  otherNonTax: text('Náhrady, pokuty a jiné', 'Refunds, fines and other'),
  business: text('Hospodářská činnost', 'Business activity'),
  stateAdministration: text('Příspěvek na státní správu', 'Pay for state duties'),
  fromTowns: text('Platby od jiných obcí', 'From other towns'),
  loansRepaid: text('Vrácené půjčky', 'Loans repaid to it'),
  ownFunds: text('Převody z vlastních fondů', 'From its own funds'),
  currentGrants: text('Provozní dotace', 'Current grants'),
  assetSales: text('Prodej majetku a příspěvky', 'Asset sales and the like'),
  capitalGrants: text('Investiční dotace', 'Capital grants'),
};

export const HEADING_NAMES: Record<Heading, Text> = { ...PURPOSES, ...REVENUE_KINDS };

export const SECTION_NAMES: Record<Section, Text> = {
  running: text('Provoz', 'Running costs'),
  investment: text('Investice', 'Investment'),
  revenue: text('Příjmy', 'Revenue'),
};

export const SERVICE_NAMES: Record<Service, Text> = {
  waste: PURPOSES.waste,
  water: PURPOSES.water,
  housing: text('Obecní byty', 'Council flats'),
};

/** In the accusative, after "na". */
export const FACILITY_NAMES: Record<Facility, Text> = {
  primarySchool: text('základní školu', 'a primary school'),
  nursery: text('mateřskou školu', 'a nursery'),
  sewers: text('kanalizaci', 'sewers'),
  waterworks: text('vodovod', 'water supply'),
  careHome: text('pobytové sociální služby', 'care homes'),
  hospital: text('nemocnici', 'a hospital'),
};
