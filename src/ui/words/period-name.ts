import { isFullYear, monthOf, yearOf, type Period } from '@/statements/identity';

/** 2024, or 6/2026 for a part of a year. */
export const periodName = (period: Period): string =>
  isFullYear(period) ? String(yearOf(period)) : `${monthOf(period)}/${yearOf(period)}`;
