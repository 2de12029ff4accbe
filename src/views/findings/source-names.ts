import type { Source } from '@/analysis/findings/topics/drivers';
import { text, type Text } from '@/i18n/text';

/** Each name says by itself whether it is a revenue or a cost. */
export const SOURCE_NAMES: Record<Source, Text> = {
  taxRevenue: text('daňové příjmy', 'tax revenue'),
  nonTaxRevenue: text('nedaňové příjmy', 'non-tax revenue'),
  currentTransfers: text('neinvestiční transfery', 'current transfers'),
  sharedTaxes: text('sdílené daně', 'shared taxes'),
  ownIncomeTax: text('daň z příjmů placená obcí', 'the town’s own income tax'),
  propertyTax: text('daň z nemovitých věcí', 'property tax'),
  visitorFee: text('poplatek z pobytu', 'the visitors’ fee'),
  landfillFee: text('poplatek za skládku', 'the landfill fee'),
  miningFee: text('úhrady z těžby', 'mining fees'),
  gambling: text('daně z hazardu', 'gambling taxes'),
  otherTaxes: text('ostatní daně a poplatky', 'other taxes and fees'),
  sales: text('tržby z vlastní činnosti', 'sales of goods and services'),
  rent: text('příjmy z pronájmu', 'rent received'),
  yields: text('přijaté úroky a dividendy', 'interest and dividends received'),
  otherNonTax: text('ostatní nedaňové příjmy', 'other non-tax revenue'),
  business: text('převody z hospodářské činnosti', 'transfers from business activity'),
  currentGrants: text('provozní dotace', 'current grants'),
  pay: text('výdaje na platy', 'spending on pay'),
  interest: text('placené úroky', 'interest paid'),
  energy: text('výdaje na energie', 'spending on energy'),
  services: text('výdaje na služby', 'spending on services'),
  repairs: text('výdaje na opravy', 'spending on repairs'),
  goods: text('výdaje na materiál', 'spending on materials'),
  subsidies: text('podpora spolků a firem', 'support for clubs and firms'),
  contributions: text('platby příspěvkovým organizacím', 'payments to contributory organisations'),
  taxesPaid: text('zaplacené daně', 'taxes paid'),
  otherCosts: text('ostatní běžné výdaje', 'other running costs'),
};
