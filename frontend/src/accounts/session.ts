import { queryOptions } from "@tanstack/react-query";
import { createContext, use } from "react";
import { api, setCsrfToken } from "../api/client";
import type { Role, Schemas } from "../api/types";

export const ROLES: Record<Role, { label: string; hint: string }> = {
  viewer: { label: "Viewer", hint: "Sees scenarios and results, and changes nothing." },
  planner: { label: "Planner", hint: "Also edits scenarios and shelters, and starts runs." },
  admin: {
    label: "Admin",
    hint: "Also manages users, hosts and webhooks, and reads the audit trail.",
  },
};

export const MIN_PASSWORD_LENGTH = 12;

export interface Session {
  /** False on a single laptop, where nobody signs in. */
  accounts: boolean;
  user: Schemas["User"] | null;
  role: Role;
  canEdit: boolean;
  settings: Schemas["ServiceSettings"];
}

/** Null when the user has to sign in. */
export const sessionQuery = queryOptions({
  queryKey: ["session"],
  queryFn: async (): Promise<Session | null> => {
    const { accounts, user, role, csrf_token } = await api("get", "/session");
    setCsrfToken(csrf_token);
    if (!role) return null;
    return {
      accounts,
      user,
      role,
      canEdit: role !== "viewer",
      settings: await api("get", "/settings"),
    };
  },
});

export const SessionContext = createContext<Session | null>(null);

export function useSession(): Session {
  const session = use(SessionContext);
  if (!session) throw new Error("This page needs a session");
  return session;
}
