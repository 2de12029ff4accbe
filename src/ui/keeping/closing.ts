/** Has the browser ask before the page is closed or reloaded. Gives the function that ends this. */
export function askBeforeClosing(wouldLose: () => boolean): () => void {
  const ask = (event: BeforeUnloadEvent) => {
    if (!wouldLose()) return;
    event.preventDefault();
    // Chrome before 119 asks only with this.
    event.returnValue = true;
  };
  addEventListener('beforeunload', ask);
  return () => removeEventListener('beforeunload', ask);
}
