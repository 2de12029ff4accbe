// Apart from the rest, which would bring every method into the page.
export const MOST_RULES = 20;
export const LONGEST_NAME = 60;
