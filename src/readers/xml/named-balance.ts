import { eraOf } from '@/statements/balance-eras';
import { ASSETS_TOTAL, LIABILITIES_TOTAL, line, OTHER_LINES } from '@/statements/line-code';

/** The elements of `RozvahaUSC` that figures and findings are made of, with their accounts. */
const ACCOUNTS: Record<string, number> = {
  Pozemky: 31,
  PredmetyKulturni: 32,
  Stavby: 21,
  VeciMoviteSamostatne: 22,
  VkladyTerminovaneDlouhodobe: 68,
  VkladyTerminovaneKratkodobe: 244,
  UcetBezny: 241,
  UcetBeznyZakladniCelkySamospravniUzemni: 231,
  UctyBezneFondCelkySamospravniUzemni: 236,
  UveryDlouhodobe: 451,
  VypomociDlouhodobeFinancniPrijateNavratne: 452,
  ZavazkyDlouhodobeDluhopisyVydane: 453,
  ZavazkyDlouhodobeRuceni: 456,
  SmenkyDlouhodobe: 457,
  ZavazkyDlouhodobeNastrojeSpolufinancovaniZahranici: 458,
  ZavazkyOstatniDlouhodobe: 459,
  UveryKratkodobe: 281,
  DluhopisyEskontovaneKratkodobe: 282,
  ZavazkyKratkodobeDluhopisyVydane: 283,
  PujckyJineKratkodobe: 289,
  SmenkyUhrada: 322,
  VypomociFinancniPrijateNavratneKratkodobe: 326,
  ZavazkyKratkodobeRuceni: 362,
  ZalohyKratkodobePrijateTransfery: 374,
  ZalohyDlouhodobePrijateTransfery: 472,
};

function headingsIn(year: number): Record<string, number> {
  const era = eraOf(year);
  return {
    AktivaSoucet: ASSETS_TOTAL,
    AktivaStalaSoucet: line('A.'),
    MajetekNehmotnySoucet: line('A.I.'),
    MajetekHmotnySoucet: line('A.II.'),
    MajetekFinancniSoucet: line('A.III.'),
    PohledavkyDlouhodobeSoucet: line('A.IV.'),
    AktivaObeznaSoucet: line('B.'),
    ZasobySoucet: line('B.I.'),
    PohledavkyKratkodobeSoucet: line('B.II.'),
    MajetekFinancniKratkodobySoucet: era.cash,
    PasivaSoucet: LIABILITIES_TOTAL,
    KapitalVlastniSoucet: line('C.'),
    JednotkaUcetniJmeniSoucet: line('C.I.'),
    FondyJednotkaUcetniSoucet: line('C.II.'),
    VysledekHospodareniSoucet: line('C.III.'),
    ZdrojeCiziSoucet: line('D.'),
    RezervySoucet: line(year < 2012 ? 'D.II.' : 'D.I.'),
    ZavazkyDlouhodobeSoucet: era.longTerm,
    ZavazkyKratkodobeSoucet: era.shortTerm,
  };
}

/** `RozvahaUSC` has names where other formats have line codes. An element we do not know belongs to the heading above it. */
export function linesOfElements(names: Iterable<string>, year: number): Map<string, number> {
  const headings = new Map(Object.entries(headingsIn(year)));
  const accounts = new Map(Object.entries(ACCOUNTS));
  const lines = new Map<string, number>();
  let heading: number | undefined;
  for (const name of names) {
    const isHeading = name.endsWith('Soucet');
    if (isHeading) heading = headings.get(name);
    const other = heading !== undefined && heading % 10_000 >= 100 ? heading + OTHER_LINES : undefined;
    const code = isHeading ? heading : (eraOf(year).lineOfAccount.get(accounts.get(name) ?? 0) ?? other);
    if (code !== undefined) lines.set(name, code);
  }
  return lines;
}
