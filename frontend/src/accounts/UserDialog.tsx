import { useState } from "react";
import { refresh } from "../api/cache";
import { api } from "../api/client";
import type { Role, Schemas } from "../api/types";
import { Choices } from "../ui/Choices";
import { Confirm } from "../ui/Confirm";
import { Check, Field } from "../ui/Field";
import { Notice } from "../ui/Notice";
import { NewPassword } from "./NewPassword";
import { ROLES, useSession } from "./session";

interface Props {
  /** Absent for a new user. */
  user?: Schemas["User"];
  onClose: () => void;
}

export function UserDialog({ user, onClose }: Props) {
  const { accounts } = useSession();
  const [username, setUsername] = useState("");
  const [name, setName] = useState(user?.name ?? "");
  const [role, setRole] = useState<Role>(user?.role ?? (accounts ? "planner" : "admin"));
  const [disabled, setDisabled] = useState(user?.disabled ?? false);
  const [password, setPassword] = useState("");

  const save = async () => {
    if (user) {
      const body = { name, role, disabled, password: password || null };
      await api("patch", "/users/{user_id}", { path: { user_id: user.id }, body });
    } else {
      await api("post", "/users", { body: { username, name, role, password } });
    }
    await refresh("session");
    await refresh("users");
  };

  return (
    <Confirm
      title={user ? `Edit ${user.username}` : "Add a user"}
      label="Save"
      act={save}
      onClose={onClose}
    >
      {!user && (
        <Field label="Username" hint="Letters, digits and . _ @ + -">
          <input
            required
            pattern="[A-Za-z0-9._@+\-]+"
            maxLength={100}
            autoComplete="off"
            value={username}
            onChange={(event) => setUsername(event.target.value)}
          />
        </Field>
      )}
      <Field label="Full name">
        <input
          maxLength={500}
          autoComplete="off"
          value={name}
          onChange={(event) => setName(event.target.value)}
        />
      </Field>
      <NewPassword
        label={user ? "New password" : "Password"}
        optional={!!user}
        value={password}
        onChange={setPassword}
      />
      {accounts ? (
        <Choices legend="Role" value={role} options={ROLES} onChange={setRole} />
      ) : (
        <Notice tone="warning">
          The first user is an admin. From then on everyone has to sign in, you too.
        </Notice>
      )}
      {user && (
        <Check checked={disabled} onChange={setDisabled}>
          Disabled: cannot sign in or use tokens
        </Check>
      )}
    </Confirm>
  );
}
