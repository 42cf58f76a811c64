import './core/jitless.ts';
import { QueryClientProvider } from '@tanstack/react-query';
import { StrictMode } from 'react';
import { createRoot } from 'react-dom/client';
import { queries } from './core/api/queries.ts';
import { App } from './core/shell/app.tsx';
import '@fontsource-variable/inter/wght.css';
import './core/styles/base.css';
import './core/styles/shell.css';
import './core/styles/controls.css';
import './core/styles/content.css';
import './core/styles/cases.css';

const root = document.getElementById('root');
if (root) {
  createRoot(root).render(
    <StrictMode>
      <QueryClientProvider client={queries}>
        <App />
      </QueryClientProvider>
    </StrictMode>,
  );
}
