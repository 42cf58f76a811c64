import './jitless.ts';
import { QueryClientProvider } from '@tanstack/react-query';
import { StrictMode } from 'react';
import { createRoot } from 'react-dom/client';
import { queries } from './api/queries.ts';
import { setAcronyms } from './format.ts';
import type { ConsoleMarket } from './part.ts';
import { App } from './shell/app.tsx';
import '@fontsource-variable/inter/wght.css';
import './styles/base.css';
import './styles/shell.css';
import './styles/controls.css';
import './styles/content.css';
import './styles/cases.css';

/** Shows the console of a store that runs these markets. The bundle's entry point calls it. */
export function start(markets: ConsoleMarket[]): void {
  setAcronyms(markets.flatMap(({ acronyms = [] }) => acronyms));
  const root = document.getElementById('root');
  if (!root) return;
  createRoot(root).render(
    <StrictMode>
      <QueryClientProvider client={queries}>
        <App markets={markets} />
      </QueryClientProvider>
    </StrictMode>,
  );
}
