type Files = Record<string, string>;

const raw = async (loading: Promise<{ default: string }>) => (await loading).default;

const LOADERS: Record<string, () => Promise<Files>> = {
  invented: async () => (await import('./invented/files')).inventedFiles(),
  'four-towns': async () => ({ 'four-towns.csv': await raw(import('./data/four-towns.csv?raw')) }),
  'znojmo-district': async () => ({ 'znojmo-district.csv': await raw(import('./data/znojmo-district.csv?raw')) }),
  'eleven-towns': async () => ({ 'eleven-towns.csv': await raw(import('./data/eleven-towns.csv?raw')) }),
  hodonice: async () => ({
    'hodonice-budget.txt': await raw(import('./data/hodonice-budget.txt?raw')),
    'hodonice-balance-sheet.txt': await raw(import('./data/hodonice-balance-sheet.txt?raw')),
  }),
};

/** Samples are ordinary files, for the ordinary readers. They are bundled because a page on `file://` cannot fetch. */
export async function sampleFiles(id: string): Promise<File[]> {
  return Object.entries((await LOADERS[id]?.()) ?? {}).map(([name, content]) => new File([content], name));
}
