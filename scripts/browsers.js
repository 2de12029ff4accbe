/** The oldest browsers that Kondice runs in, by their names in MDN's compatibility data. */
export const OLDEST_BROWSERS = { chrome: 109, edge: 109, firefox: 115, safari: 16.4 };

export const BUILD_TARGETS = Object.entries(OLDEST_BROWSERS).map(([name, version]) => `${name}${version}`);
