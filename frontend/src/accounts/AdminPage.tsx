import { Lock } from "lucide-react";
import { AuditTrail } from "../audit/AuditTrail";
import { Page } from "../shell/Page";
import { Empty } from "../ui/states";
import { Tabs } from "../ui/Tabs";
import { useSession } from "./session";
import { Tokens } from "./Tokens";
import { Users } from "./Users";

const TABS = Object.entries({ users: "Users", tokens: "API tokens", audit: "Audit trail" }).map(
  ([key, label]) => ({ key, label, href: `/admin/${key}` }),
);

export function AdminPage({ tab = "users" }: { tab?: string }) {
  const { role, settings } = useSession();
  return (
    <Page title="Administration" intro={`Clearway ${settings.version}, in ${settings.mode} mode.`}>
      {role === "admin" ? (
        <div className="stack">
          <Tabs label="Administration" current={tab} tabs={TABS} />
          {tab === "audit" ? <AuditTrail /> : tab === "tokens" ? <Tokens everyone /> : <Users />}
        </div>
      ) : (
        <Empty icon={Lock} title="This page is for admins">
          Ask an admin to change your role if you need it.
        </Empty>
      )}
    </Page>
  );
}
