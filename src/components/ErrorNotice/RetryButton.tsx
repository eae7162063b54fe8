'use client';

import type { ReactElement } from 'react';
import { useTranslate } from '../../messages/useTranslate.js';

interface RetryButtonProps {
  onRetry: () => unknown;
  retryLabel: string | undefined;
}

export function RetryButton({ onRetry, retryLabel }: RetryButtonProps): ReactElement {
  const translate = useTranslate();
  return (
    <button type="button" className="union-retry" onClick={() => onRetry()}>
      {retryLabel ?? translate('retry')}
    </button>
  );
}
