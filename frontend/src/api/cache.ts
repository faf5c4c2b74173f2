import {
  keepPreviousData,
  MutationCache,
  QueryCache,
  QueryClient,
  useQuery,
} from "@tanstack/react-query";
import { useState } from "react";
import { PAGE_SIZE } from "../ui/Table";
import { hasStatus, isPassing } from "./errors";

function onError(error: unknown): void {
  if (hasStatus(error, 401)) void refresh("session");
}

// "always": a laptop with no network at all still reaches a server of its own.
export const cache = new QueryClient({
  queryCache: new QueryCache({ onError }),
  mutationCache: new MutationCache({ onError }),
  defaultOptions: {
    queries: {
      networkMode: "always",
      retry: (failures, error) => failures < 2 && isPassing(error),
    },
    mutations: { networkMode: "always" },
  },
});

export function refresh(key: string): Promise<void> {
  return cache.invalidateQueries({ queryKey: [key] });
}

/** For what never changes once stored. */
export const IMMUTABLE = { staleTime: Infinity, structuralSharing: false } as const;

/** One page of a list at a time. The key's first part is the one to refresh. */
export function usePaged<Item>(
  key: unknown[],
  fetchPage: (query: {
    limit: number;
    offset: number;
  }) => Promise<{ items: Item[]; total: number }>,
  isChanging: (item: Item) => boolean = () => false,
) {
  const list = JSON.stringify(key);
  const [position, setPosition] = useState({ list, offset: 0 });
  const offset = position.list === list ? position.offset : 0;
  const query = useQuery({
    queryKey: [...key, offset],
    queryFn: () => fetchPage({ limit: PAGE_SIZE, offset }),
    placeholderData: keepPreviousData,
    refetchInterval: ({ state }) => state.data?.items.some(isChanging) && 2000,
  });
  const onChange = (offset: number) => setPosition({ list, offset });
  return { query, pager: { offset, total: query.data?.total ?? 0, onChange } };
}
