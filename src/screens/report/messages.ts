import { text } from '@/i18n/text';

export const m = {
  meeting: text('Na jednání', 'For the meeting'),
  meetingNote: text(
    'Promítněte snímky rovnou odsud, nebo si je stáhněte a upravte.',
    'Show the slides straight from here, or download them to edit.',
  ),
  present: text('Spustit prezentaci', 'Start the presentation'),
  pptx: text('Stáhnout pro PowerPoint', 'Download PowerPoint'),
  paper: text('Na papír', 'On paper'),
  paperNote: text(
    'Zpráva formátu A4 k tisku, k uložení do PDF nebo k úpravám ve Wordu.',
    'An A4 report to print, to save as a PDF, or to edit in Word.',
  ),
  docx: text('Stáhnout zprávu pro Word', 'Download the report for Word'),
  fullReport: text('Úplná zpráva', 'The full report'),
  onePage: text('Jedna strana na vývěsku', 'One page for the notice board'),
  files: text('K rozeslání', 'To send round'),
  filesNote: text(
    'Celý rozbor v jednom souboru, který se otevře i bez sítě, nebo všechna čísla v sešitu.',
    'The whole analysis in one file that opens offline, or all the numbers in a workbook.',
  ),
  handoutHolds: text(
    'Soubor pro zastupitele obsahuje i vaše plány: {names}.',
    'The councillors’ file holds your plans too: {names}.',
  ),
  quoted: text('„{name}“', '“{name}”'),
  handout: text('Uložit pro zastupitele', 'Save for councillors'),
  xlsx: text('Stáhnout sešit Excelu', 'Download an Excel workbook'),
  deckEdits: text('vaše úpravy snímků', 'your changes to the slides'),
  plan: text('Plán ve výhledu', 'The plan in the outlook'),

  slides: text('Snímky', 'Slides'),
  slidesNote: text(
    'Vyberte, co promítnete, změňte pořadí nebo přepište titulek.',
    'Pick what to show, change the order, or rewrite a headline.',
  ),
  include: text('Zařadit snímek: {headline}', 'Include the slide: {headline}'),
  headline: text('Titulek snímku {number}', 'Headline of slide {number}'),
  up: text('Posunout výš: {headline}', 'Move up: {headline}'),
  down: text('Posunout níž: {headline}', 'Move down: {headline}'),
  resetDeck: text('Vrátit původní výběr a titulky', 'Go back to the original slides'),
  preview: text('Náhled snímku', 'Preview of the slide'),

  previous: text('Předchozí snímek', 'Previous slide'),
  next: text('Další snímek', 'Next slide'),
  fullScreen: text('Celá obrazovka', 'Full screen'),
  exit: text('Ukončit', 'Exit'),

  back: text('← Zpět', '← Back'),
  print: text('Vytisknout nebo uložit PDF', 'Print or save as PDF'),
  reportTitle: text('Finanční kondice obce {span}', 'Financial health, {span}'),
  stability: text('Finanční stabilita v roce {year}', 'Financial stability in {year}'),
  period: text('Za celé období {span} má obec známku {grade}.', 'Over the whole of {span} the town has grade {grade}.'),
  debtRule: text('Zákonné dluhové pravidlo', 'The legal debt rule'),
  findings: text('Hlavní zjištění', 'Main findings'),
  conclusion: text('Náš závěr za rok {year}', 'Our conclusion for {year}'),
  advice: text('Co doporučujeme', 'What we recommend'),
};
