/** Which slides the user shows, in what order, under what headlines. */
export interface DeckChoices {
  order: string[];
  hidden: string[];
  /** By slide id and language. */
  headlines: Record<string, string>;
}

export const NO_CHOICES: DeckChoices = { order: [], hidden: [], headlines: {} };
