import { Lock } from "lucide-react";
import { AuditTrail } from "../audit/AuditTrail";
import { Hosts } from "../outbound/Hosts";
import { Webhooks } from "../outbound/Webhooks";
import { Page } from "../shell/Page";
import { Empty } from "../ui/states";
import { Tabs } from "../ui/Tabs";
import { useSession } from "./session";
import { Tokens } from "./Tokens";
import { Users } from "./Users";

const USERS = { key: "users", label: "Users", panel: <Users /> };
const TABS = [
  USERS,
  { key: "tokens", label: "API tokens", panel: <Tokens everyone /> },
  { key: "hosts", label: "Allowed hosts", panel: <Hosts /> },
  { key: "webhooks", label: "Webhooks", panel: <Webhooks /> },
  { key: "audit", label: "Audit trail", panel: <AuditTrail /> },
].map((tab) => ({ ...tab, href: `/admin/${tab.key}` }));

export default function AdminPage({ tab }: { tab?: string }) {
  const current = TABS.find(({ key }) => key === tab) ?? USERS;
  const { role, settings } = useSession();
  return (
    <Page title="Administration" intro={`Clearway ${settings.version}, in ${settings.mode} mode.`}>
      {role === "admin" ? (
        <div className="stack">
          <Tabs label="Administration" current={current.key} tabs={TABS} />
          {current.panel}
        </div>
      ) : (
        <Empty icon={Lock} title="This page is for admins">
          Ask an admin to change your role if you need it.
        </Empty>
      )}
    </Page>
  );
}
