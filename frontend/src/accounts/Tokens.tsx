import { KeyRound } from "lucide-react";
import { refresh, usePaged } from "../api/cache";
import { api } from "../api/client";
import type { Schemas } from "../api/types";
import { formatMoment } from "../format/quantities";
import { Button } from "../ui/Button";
import { Confirm } from "../ui/Confirm";
import { openDialog } from "../ui/dialogs";
import { PagedTable } from "../ui/PagedTable";
import { Empty } from "../ui/states";
import { ROLES } from "./session";

function revoke({ id, name }: Schemas["Token"]) {
  const act = async () => {
    await api("delete", "/tokens/{token_id}", { path: { token_id: id } });
    await refresh("tokens");
  };
  openDialog((close) => (
    <Confirm title={`Revoke ${name}?`} label="Revoke" act={act} onClose={close}>
      <p>Anything that uses this token stops working at once.</p>
    </Confirm>
  ));
}

export function Tokens({ everyone = false }: { everyone?: boolean }) {
  const paged = usePaged(["tokens", everyone], (query) =>
    api("get", "/tokens", { query: { ...query, everyone } }),
  );
  return (
    <PagedTable
      paged={paged}
      label="API tokens"
      headings={["Name", "Acts as", "Last used", "Expires", "_Actions"]}
      empty={
        <Empty icon={KeyRound} title="No API tokens">
          A token lets a script use Clearway without a password. Users make their own on their
          account page.
        </Empty>
      }
    >
      {(token) => (
        <tr key={token.id}>
          <th scope="row">
            <strong>{token.name}</strong>
          </th>
          <td>
            {token.username} <span className="badge">{ROLES[token.role].label}</span>
          </td>
          <td className="soft">{token.used_at ? formatMoment(token.used_at) : "Never"}</td>
          <td className="soft">{token.expires_at ? formatMoment(token.expires_at) : "Never"}</td>
          <td className="number">
            <Button
              className="destructive"
              aria-label={`Revoke ${token.name}`}
              onClick={() => revoke(token)}
            >
              Revoke
            </Button>
          </td>
        </tr>
      )}
    </PagedTable>
  );
}
