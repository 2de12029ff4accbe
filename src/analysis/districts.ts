/** By NUTS 3 code: the region's name, then its districts in the order of their last character (1–9, A–C). */
const REGIONS: Record<string, string> = {
  CZ010: 'Praha',
  CZ020:
    'Středočeský kraj|Benešov|Beroun|Kladno|Kolín|Kutná Hora|Mělník|Mladá Boleslav|Nymburk|Praha-východ|Praha-západ|Příbram|Rakovník',
  CZ031: 'Jihočeský kraj|České Budějovice|Český Krumlov|Jindřichův Hradec|Písek|Prachatice|Strakonice|Tábor',
  CZ032: 'Plzeňský kraj|Domažlice|Klatovy|Plzeň-město|Plzeň-jih|Plzeň-sever|Rokycany|Tachov',
  CZ041: 'Karlovarský kraj|Cheb|Karlovy Vary|Sokolov',
  CZ042: 'Ústecký kraj|Děčín|Chomutov|Litoměřice|Louny|Most|Teplice|Ústí nad Labem',
  CZ051: 'Liberecký kraj|Česká Lípa|Jablonec nad Nisou|Liberec|Semily',
  CZ052: 'Královéhradecký kraj|Hradec Králové|Jičín|Náchod|Rychnov nad Kněžnou|Trutnov',
  CZ053: 'Pardubický kraj|Chrudim|Pardubice|Svitavy|Ústí nad Orlicí',
  CZ063: 'Kraj Vysočina|Havlíčkův Brod|Jihlava|Pelhřimov|Třebíč|Žďár nad Sázavou',
  CZ064: 'Jihomoravský kraj|Blansko|Brno-město|Brno-venkov|Břeclav|Hodonín|Vyškov|Znojmo',
  CZ071: 'Olomoucký kraj|Jeseník|Olomouc|Prostějov|Přerov|Šumperk',
  CZ072: 'Zlínský kraj|Kroměříž|Uherské Hradiště|Vsetín|Zlín',
  CZ080: 'Moravskoslezský kraj|Bruntál|Frýdek-Místek|Karviná|Nový Jičín|Opava|Ostrava-město',
};

export const regionOf = (district: string | undefined): string | undefined => district?.slice(0, 5);

export const regionName = (region: string): string => REGIONS[region]?.split('|')[0] ?? region;

export const districtName = (district: string): string =>
  REGIONS[district.slice(0, 5)]?.split('|')[Number.parseInt(district.slice(5), 16)] ?? district;
