import {
  MutationCache,
  QueryCache,
  QueryClient,
  type UseMutationResult,
  type UseQueryResult,
  useMutation,
  useQuery,
} from '@tanstack/react-query';
import { ApiError, type Listing, request } from './request.ts';

export const SESSION = '/v1/session';

const REFRESH_MS = 15_000;

function signOutIfExpired(error: Error): void {
  if (error instanceof ApiError && error.status === 401) queries.setQueryData([SESSION], null);
}

export const queries: QueryClient = new QueryClient({
  queryCache: new QueryCache({ onError: signOutIfExpired }),
  mutationCache: new MutationCache({ onError: signOutIfExpired }),
  defaultOptions: {
    // The API is often on this very machine, so what the browser thinks of the network is no guide.
    queries: {
      networkMode: 'always',
      retry: (tries, error) => tries < 1 && !(error instanceof ApiError && error.status >= 400),
    },
    mutations: { networkMode: 'always' },
  },
});

/** Polls a path every 15 seconds, or every 400 ms while `isChanging`. A `fixed` one is read once. */
export function useGet<T>(
  path: string | null,
  isChanging?: ((found: T) => boolean) | 'fixed',
): UseQueryResult<T> {
  return useQuery({
    queryKey: [path],
    queryFn: () => request<T>('GET', path ?? ''),
    enabled: path !== null,
    staleTime: isChanging === 'fixed' ? Infinity : 0,
    refetchInterval: ({ state: { data } }) =>
      isChanging !== 'fixed' && (data && isChanging?.(data) ? 400 : REFRESH_MS),
  });
}

/** The items of one of the API's lists. There are none until it has been read, or if it cannot be. */
export function useItems<T>(path: string | null): T[] {
  return useGet<Listing<T>>(path).data?.items ?? [];
}

/** A change. Almost any change shows in several places, so everything on the page is read again. */
export function useAction<Input, Output>(
  act: (input: Input) => Promise<Output>,
): UseMutationResult<Output, Error, Input> {
  return useMutation({ mutationFn: act, onSuccess: () => queries.invalidateQueries() });
}
