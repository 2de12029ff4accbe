import { create } from 'zustand';

/** News from outside React, for the bar at the top of the page. */
export const useAnnouncements = create<{ update?(): void; packTrouble?: boolean; isHandout?: boolean }>(() => ({}));
