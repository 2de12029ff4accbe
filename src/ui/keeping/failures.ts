import { create } from 'zustand';
import { causeOf } from '@/i18n/cause';
import type { Text } from '@/i18n/text';

/** Why the user's last action failed, where no screen is waiting to say so. */
export const useFailure = create<{ cause?: Text }>(() => ({}));

export const reportFailure = (error: unknown): void => useFailure.setState({ cause: causeOf(error) });
