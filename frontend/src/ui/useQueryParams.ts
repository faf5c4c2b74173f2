import { useCallback } from "react";
import { useSearchParams } from "wouter";
import { navigate } from "wouter/use-browser-location";

/** View state kept in the URL. Setting replaces the history entry; null removes a key. */
export function useQueryParams() {
  const [params] = useSearchParams();
  const update = useCallback((changes: Record<string, string | null>, path = location.pathname) => {
    const next = new URLSearchParams(location.search);
    for (const [key, value] of Object.entries(changes)) {
      if (value === null) next.delete(key);
      else next.set(key, value);
    }
    navigate(next.size ? `${path}?${next}` : path, { replace: true });
  }, []);
  return [params, update] as const;
}
