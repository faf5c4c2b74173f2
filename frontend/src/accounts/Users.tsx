import { Pencil, Plus, Trash2, Users as UsersIcon } from "lucide-react";
import { refresh, usePaged } from "../api/cache";
import { api } from "../api/client";
import type { Schemas } from "../api/types";
import { formatMoment } from "../format/quantities";
import { Button, IconButton } from "../ui/Button";
import { Confirm } from "../ui/Confirm";
import { openDialog } from "../ui/dialogs";
import { PagedTable } from "../ui/PagedTable";
import { Empty } from "../ui/states";
import { ROLES } from "./session";
import { UserDialog } from "./UserDialog";

const edit = (user?: Schemas["User"]) =>
  openDialog((close) => <UserDialog user={user} onClose={close} />);

function remove({ id, username }: Schemas["User"]) {
  const act = async () => {
    await api("delete", "/users/{user_id}", { path: { user_id: id } });
    await refresh("users");
  };
  openDialog((close) => (
    <Confirm title={`Delete ${username}?`} label="Delete" act={act} onClose={close}>
      <p>Their sessions and tokens end at once. Their scenarios, runs and audit entries stay.</p>
    </Confirm>
  ));
}

export function Users() {
  const paged = usePaged(["users"], (query) => api("get", "/users", { query }));
  return (
    <>
      <div className="row">
        <Button icon={Plus} className="primary" onClick={() => edit()}>
          Add a user
        </Button>
      </div>
      <PagedTable
        paged={paged}
        label="Users"
        headings={["Username", "Name", "Role", "Last signed in", "_Actions"]}
        empty={
          <Empty icon={UsersIcon} title="Nobody has to sign in">
            Clearway answers only on this computer. Add an admin before sharing it over a network.
          </Empty>
        }
      >
        {(user) => (
          <tr key={user.id}>
            <th scope="row">
              <strong>{user.username}</strong>{" "}
              {user.disabled && <span className="badge warning">Disabled</span>}
            </th>
            <td>{user.name}</td>
            <td>{ROLES[user.role].label}</td>
            <td className="soft">
              {user.signed_in_at ? formatMoment(user.signed_in_at) : "Never"}
            </td>
            <td className="number">
              <IconButton
                icon={Pencil}
                label={`Edit ${user.username}`}
                onClick={() => edit(user)}
              />
              <IconButton
                icon={Trash2}
                label={`Delete ${user.username}`}
                onClick={() => remove(user)}
              />
            </td>
          </tr>
        )}
      </PagedTable>
    </>
  );
}
