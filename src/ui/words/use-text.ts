import { useCallback } from 'react';
import { fill, type Text, type Values } from '@/i18n/text';
import { useLanguage } from '../keeping/preferences';

export type Translate = (wording: Text, values?: Values) => string;

export function useText(): Translate {
  const language = useLanguage();
  return useCallback((wording, values) => (values ? fill(wording, values) : wording)[language], [language]);
}
