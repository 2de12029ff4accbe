const CHANNELS = ['log', 'warn', 'error'] as const;

/** Libraries remark on things that we never use, such as number formats and drawing. The user is not to hear it. */
export async function quietly<Value>(step: () => Value | Promise<Value>): Promise<Value> {
  const originals = Object.fromEntries(CHANNELS.map((channel) => [channel, console[channel]]));
  for (const channel of CHANNELS) console[channel] = () => undefined;
  try {
    return await step();
  } finally {
    Object.assign(console, originals);
  }
}
