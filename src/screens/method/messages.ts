import { text } from '@/i18n/text';

export const m = {
  methods: text('Metody hodnocení', 'Methods'),
  newRules: text('+ Vlastní pravidla', '+ Own rules'),
  howReached: text('Jak výsledek vznikl', 'How it was reached'),
  groupMean: text('Průměr skupiny: {points} b.', 'The group’s mean: {points} points.'),
  yearTable: text('Rok po roce', 'Year by year'),
  clickHint: text(
    'Klepnutím na bod v grafu nebo na buňku tabulky zjistíte, odkud číslo je.',
    'Click a point on a chart, or a cell of a table, to see where the number comes from.',
  ),
  peers: text('Srovnání: {name}, celkem {count}.', 'Peers: {name}, {count} in all.'),
  fewPeers: text(
    'Srovnávaných obcí je málo ({count}); medián kreslíme až od pěti.',
    'There are too few peers ({count}); the median is drawn from five up.',
  ),
  noPeers: text(
    'Pro srovnání s podobnými obcemi načtěte i jejich data.',
    'To compare with similar towns, load their data too.',
  ),
  about: text('O metodě', 'About the method'),
  weaknesses: text('Slabiny', 'Weaknesses'),
  departures: text('Kde se od zdroje odchylujeme', 'Where we depart from the source'),
};
