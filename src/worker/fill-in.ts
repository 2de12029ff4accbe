/** For the page and the worker, before any other work. Newer browsers are spared the download. */
export async function fillInMissingFeatures(): Promise<void> {
  if (!('toSorted' in Array.prototype)) await import('./polyfills');
}
