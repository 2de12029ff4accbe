import { create } from 'zustand';

/** This page is a copy saved for councillors, which keeps no change. */
export const useIsHandout = create<boolean>(() => false);
