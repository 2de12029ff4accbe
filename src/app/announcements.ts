import { create } from 'zustand';
import type { Text } from '@/i18n/text';

interface Announcements {
  update?(): void;
  /** Why the site's data could not be opened. */
  packTrouble?: Text;
  /** The worker stopped while it held data that storage had refused. */
  lostUnsaved?: boolean;
}

/** News from outside React, for the bar at the top of the page. */
export const useAnnouncements = create<Announcements>(() => ({}));
