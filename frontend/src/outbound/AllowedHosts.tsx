import { queryOptions } from "@tanstack/react-query";
import { Link } from "wouter";
import { useSession } from "../accounts/session";
import { api } from "../api/client";
import { Notice } from "../ui/Notice";

export const hostsQuery = queryOptions({
  queryKey: ["hosts"],
  queryFn: () => api("get", "/outbound-hosts"),
});

const HOSTS_NAMED = 6;

/** In a dialog that asks for an address: which hosts it may name. */
export function AllowedHosts({ hosts, onLeave }: { hosts: string[]; onLeave: () => void }) {
  const isAdmin = useSession().role === "admin";
  const more = hosts.length > HOSTS_NAMED ? " and others" : "";
  return (
    <Notice tone={hosts.length ? "info" : "warning"}>
      <p>
        {hosts.length
          ? `Clearway may contact ${hosts.slice(0, HOSTS_NAMED).join(", ")}${more}.`
          : "Clearway may not contact any host yet."}{" "}
        {isAdmin ? (
          <Link href="/admin/hosts" onClick={onLeave}>
            Allow a host
          </Link>
        ) : (
          "An admin can allow one."
        )}
      </p>
    </Notice>
  );
}
