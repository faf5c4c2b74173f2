import { CircleUserRound, KeyRound, LogOut } from "lucide-react";
import { Link } from "wouter";
import { api } from "../api/client";
import { Button } from "../ui/Button";
import { Menu } from "../ui/Menu";
import { toastError } from "../ui/toast";
import { useSession } from "./session";

// Loading the page afresh leaves nothing of this user in memory.
const signOut = () => void api("delete", "/session").then(() => location.assign("/"), toastError);

export function AccountMenu() {
  const { user, canEdit } = useSession();
  if (!user) return null;
  return (
    <>
      {!canEdit && <span className="badge">View only</span>}
      <Menu label={user.username} icon={CircleUserRound} showLabel>
        <Link className="button" href="/account">
          <KeyRound aria-hidden />
          Password and tokens
        </Link>
        <Button icon={LogOut} onClick={signOut}>
          Sign out
        </Button>
      </Menu>
    </>
  );
}
