import { useQuery } from '@tanstack/react-query';
import type { ReactNode } from 'react';
import type { SessionView } from '../../../schemas/core/access/api.ts';
import { FirstPassword, SignIn } from '../access/sign-in.tsx';
import { SESSION } from '../api/queries.ts';
import { ApiError, request, setCsrfToken } from '../api/request.ts';
import { SessionContext } from '../api/session.ts';
import { MarketsProvider } from '../markets.tsx';
import type { ConsoleMarket } from '../part.ts';
import { Loaded } from '../ui/states.tsx';
import { Toaster } from '../ui/toast.tsx';
import { Frame } from './frame.tsx';

async function currentSession(): Promise<SessionView | null> {
  try {
    const session = await request<SessionView>('GET', SESSION);
    setCsrfToken(session.csrfToken);
    return session;
  } catch (error) {
    if (error instanceof ApiError && error.status === 401) return null;
    throw error;
  }
}

export function App({ markets }: { markets: ConsoleMarket[] }): ReactNode {
  const query = useQuery({ queryKey: [SESSION], queryFn: currentSession });
  return (
    <>
      <Loaded query={query}>
        {(session) => (
          <SessionContext value={session}>
            {!session ? (
              <SignIn />
            ) : session.mustChangePassword ? (
              <FirstPassword />
            ) : (
              <MarketsProvider key={session.actingFor} running={markets}>
                <Frame />
              </MarketsProvider>
            )}
          </SessionContext>
        )}
      </Loaded>
      <Toaster />
    </>
  );
}
